// An array for millions of plain values.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>

#include "base/assert.h"
#include "platform/pages.h"

namespace ifcrev::memory {

// Values past size() are zero. Growing may move the array, and so ends all pointers into it.
template <typename T>
class LargeArray {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  LargeArray() = default;
  explicit LargeArray(std::size_t size) { Extend(size); }

  std::size_t size() const { return size_; }
  T* data() { return static_cast<T*>(pages_.data()); }
  const T* data() const { return static_cast<const T*>(pages_.data()); }
  T& operator[](std::size_t i) {
    IFCREV_ASSERT(i < size_);
    return data()[i];
  }
  const T& operator[](std::size_t i) const {
    IFCREV_ASSERT(i < size_);
    return data()[i];
  }

  void Reserve(std::size_t count) {
    if (count * sizeof(T) > pages_.size()) pages_.Grow(count * sizeof(T));
  }

  // Adds `count` zeroed values, and gives the first of them.
  T* Extend(std::size_t count) {
    if ((size_ + count) * sizeof(T) > pages_.size()) Reserve(std::max(size_ + count, 2 * size_));
    size_ += count;
    IFCREV_ASSERT(size_ * sizeof(T) <= pages_.size());
    return data() + size_ - count;
  }

  void Append(std::span<const T> values) {
    if (!values.empty()) std::memcpy(Extend(values.size()), values.data(), values.size_bytes());
  }

 private:
  platform::Pages pages_;
  std::size_t size_ = 0;
};

}  // namespace ifcrev::memory
