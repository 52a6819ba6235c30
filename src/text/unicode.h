// UTF-8 text.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ifcrev::text {

// The length of the longest start of `bytes` that is well-formed UTF-8.
std::size_t Utf8Prefix(std::string_view bytes);
inline bool IsUtf8(std::string_view bytes) { return Utf8Prefix(bytes) == bytes.size(); }

// Whether it is a code point and no surrogate.
constexpr bool IsScalar(char32_t code) {
  return code < 0xD800 || (code > 0xDFFF && code < 0x110000);
}

// `code` must be a scalar.
void AppendUtf8(char32_t code, std::string& out);

// Every byte has a character of its own: the five that the code page leaves out are controls.
void AppendWindows1252(std::string_view bytes, std::string& out);

// Brings the UTF-8 in `text`, from the position `from` on, into Normalization Form C.
void Compose(std::string& text, std::size_t from = 0);

}  // namespace ifcrev::text
