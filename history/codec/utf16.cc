#include "history/codec/utf16.h"

#include <array>

#include "base/assert.h"
#include "history/codec/wire.h"

namespace ifcrev::history {

Units UnitsOf(std::string_view bytes) {
  if (bytes.size() % 2 != 0) return Units::kBytes;
  const std::string_view start = bytes.substr(0, 1024);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == 0;
  const auto is_high = [&](int half) {
    return zeros[half] > start.size() / 4 && zeros[1 - half] < start.size() / 32;
  };
  return is_high(1) ? Units::kLittleEndian : is_high(0) ? Units::kBigEndian : Units::kBytes;
}

std::string NarrowText(std::string_view bytes, Units units) {
  IFCREV_ASSERT(units != Units::kBytes && bytes.size() % 2 == 0);
  const std::size_t high = units == Units::kLittleEndian ? 1 : 0;
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
  std::string text;
  text.reserve(bytes.size() / 2);
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    PutVarint(text, byte(i + high) << 8 | byte(i + 1 - high));
  }
  return text;
}

std::optional<std::string> WidenText(std::string_view text, Units units) {
  IFCREV_ASSERT(units != Units::kBytes);
  const int first = units == Units::kLittleEndian ? 0 : 8;
  std::string bytes;
  bytes.reserve(text.size() * 2);
  for (WireReader reader(text); !reader.rest().empty();) {
    const std::uint64_t unit = reader.Varint();
    if (!reader.ok() || unit > 0xFFFF) return std::nullopt;
    bytes += static_cast<char>(unit >> first);
    bytes += static_cast<char>(unit >> (8 - first));
  }
  return bytes;
}

}  // namespace ifcrev::history
