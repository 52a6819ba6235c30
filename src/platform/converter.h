// The system's conversion of text from a named encoding to UTF-8.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace ifcrev::platform {

class Utf8Converter {
 public:
  struct Result {
    std::size_t written;
    bool valid;  // false if it stopped at bytes that mean nothing in the encoding
  };

  // Null if the system does not know the name.
  static std::unique_ptr<Utf8Converter> From(const std::string& encoding);
  virtual ~Utf8Converter() = default;

  // Converts as much from the start of `rest` as fits into `room`, and removes it.
  virtual Result Convert(std::string_view& rest, std::span<char> room) = 0;
};

}  // namespace ifcrev::platform
