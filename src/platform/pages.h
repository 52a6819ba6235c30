// Memory that is taken from the system in whole pages.
#pragma once

#include <cstddef>
#include <utility>

namespace ifcrev::platform {

// Zeroed memory straight from the system, in huge pages where it is large. Pages cost nothing until
// they are touched, and growing moves no bytes. Throws std::bad_alloc.
class Pages {
 public:
  Pages() = default;
  Pages(Pages&& other) noexcept { Swap(other); }
  Pages& operator=(Pages&& other) noexcept {
    Swap(other);
    return *this;
  }
  ~Pages();

  void* data() const { return data_; }
  std::size_t size() const { return size_; }
  void Grow(std::size_t size);

 private:
  void Swap(Pages& other) {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
  }

  void* data_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace ifcrev::platform
