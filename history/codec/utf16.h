// Lets the codings see UTF-16 as text. Unlike a conversion to UTF-8, it keeps any bytes.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ifcrev::history {

// The numbers are part of the format.
enum class Units : std::uint8_t { kBytes = 0, kLittleEndian = 1, kBigEndian = 2 };

// kBytes unless the bytes look like UTF-16 that is mostly ASCII.
Units UnitsOf(std::string_view bytes);

// Writes each 16-bit unit as LEB128, which leaves ASCII as it is. `units` is not kBytes, here and
// in WidenText, and there is an even number of bytes.
std::string NarrowText(std::string_view bytes, Units units);
// The longest text that this many bytes narrow to.
inline std::uint64_t MostNarrowed(std::uint64_t bytes, Units units) {
  return units == Units::kBytes ? bytes : std::max(bytes, bytes + bytes / 2);
}
std::optional<std::string> WidenText(std::string_view text, Units units);

}  // namespace ifcrev::history
