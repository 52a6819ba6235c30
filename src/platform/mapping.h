// A file mapped into memory.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace ifcrev::platform {

class Mapping {
 public:
  // Maps the first `size` bytes, with at least a page of zeros after them. Null, with errno set, if
  // it cannot.
  static std::unique_ptr<Mapping> Open(int descriptor, std::size_t size, std::string name);

  // The name of the mapped file that holds `address`; empty if none does. Safe in a signal handler.
  static std::string_view NameAt(const void* address);

  // Drops the whole pages inside `part` of a mapping from memory.
  static void Release(std::string_view part);

  Mapping(char* address, std::size_t length, std::size_t size, std::string name);
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping();

  std::string_view view() const { return {address_, size_}; }

 private:
  char* address_;
  std::size_t length_;  // with the zeros
  std::size_t size_;
  std::string name_;
};

}  // namespace ifcrev::platform
