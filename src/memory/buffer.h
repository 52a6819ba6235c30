// Bytes that are still being written.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string_view>

#include "base/assert.h"
#include "memory/bytes.h"

namespace ifcrev::memory {

// Unlike a string, a large one grows by remapping its pages, so it is never held twice.
// Throws std::bad_alloc when memory runs out.
class Buffer {
 public:
  std::size_t size() const { return size_; }
  std::string_view view() const { return {data_.get(), size_}; }
  char* data() { return data_.get(); }

  // Room for `count` more bytes, of which Commit keeps those that were written.
  char* Spare(std::size_t count) {
    if (capacity_ - size_ <= count) Grow(count);
    return data_.get() + size_;
  }
  void Commit(std::size_t count) {
    IFCREV_ASSERT(count <= capacity_ - size_);
    size_ += count;
  }
  // Keeps the first `size` bytes, which must be there.
  void Shorten(std::size_t size) {
    IFCREV_ASSERT(size <= size_);
    size_ = size;
  }

  void Append(std::string_view text) {
    if (text.empty()) return;
    std::memcpy(Spare(text.size()), text.data(), text.size());
    Commit(text.size());
  }

  Bytes Finish() &&;

 private:
  struct Free {
    void operator()(char* data) const { std::free(data); }
  };

  void Grow(std::size_t count);
  void Reallocate(std::size_t capacity);

  std::unique_ptr<char, Free> data_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace ifcrev::memory
