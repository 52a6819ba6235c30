#include "memory/buffer.h"

#include <algorithm>
#include <new>
#include <utility>

#include "base/assert.h"

namespace ifcrev::memory {

void Buffer::Grow(std::size_t count) {
  Reallocate(std::max(size_ + count + 1, capacity_ + capacity_ / 2));
}

void Buffer::Reallocate(std::size_t capacity) {
  IFCREV_ASSERT(capacity > size_);
  char* const before = data_.release();
  char* const after = static_cast<char*>(std::realloc(before, capacity));
  data_.reset(after != nullptr ? after : before);
  if (after == nullptr) throw std::bad_alloc();
  capacity_ = capacity;
}

Bytes Buffer::Finish() && {
  Reallocate(size_ + Bytes::kPadding);
  std::memset(data_.get() + size_, 0, Bytes::kPadding);
  const std::string_view content = view();
  return {std::shared_ptr<const char>(std::move(data_)), content, false};
}

}  // namespace ifcrev::memory
