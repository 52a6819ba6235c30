// An open file, and the errors of system calls.
#pragma once

#include <string_view>
#include <utility>

#include "absl/status/status.h"

namespace ifcrev::platform {

// Owns a file descriptor. A negative one stands for none.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { Close(); }

  explicit operator bool() const { return number_ >= 0; }
  int get() const { return number_; }

  // False, with errno set, if the system reports a failed write only now.
  bool Close();

 private:
  int number_;
};

// Writes all of `content`. False, with errno set, if it cannot.
bool WriteAll(int descriptor, std::string_view content);

// "NAME: cannot ACTION: cause; remedy", for the errno value `error`.
absl::Status SystemError(std::string_view name, std::string_view action, int error);

}  // namespace ifcrev::platform
