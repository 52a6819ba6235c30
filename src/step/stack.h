// A buffer for the scanner's inner loops.
#pragma once

#include <cstddef>
#include <vector>

#include "base/assert.h"

namespace ifcrev::step {

// Unlike those of a vector, its pushes are always inlined and its pops destroy nothing.
template <typename T>
class Stack {
 public:
  Stack() = default;
  Stack(const Stack&) = delete;
  Stack& operator=(const Stack&) = delete;

  std::size_t size() const { return top_ - items_.data(); }
  const T* begin() const { return items_.data(); }
  const T* end() const { return top_; }
  const T& operator[](std::size_t i) const {
    IFCREV_ASSERT(i < size());
    return items_[i];
  }

  [[gnu::always_inline]] void Push(const T& item) {
    if (top_ == limit_) [[unlikely]]
      Grow();
    *top_++ = item;
  }
  // Keeps the first `count` items, which must be there.
  void Truncate(std::size_t count) {
    IFCREV_ASSERT(count <= size());
    top_ = items_.data() + count;
  }

 private:
  [[gnu::noinline]] void Grow() {
    IFCREV_ASSERT(top_ == limit_);
    const std::size_t count = size();
    items_.resize(2 * count + 256);
    top_ = items_.data() + count;
    limit_ = items_.data() + items_.size();
  }

  std::vector<T> items_;
  T* top_ = nullptr;
  T* limit_ = nullptr;
};

}  // namespace ifcrev::step
