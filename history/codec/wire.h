// Integers and strings as the log encodes them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/assert.h"

namespace ifcrev::history {

// Maps 0, -1, 1, -2, ... to 0, 1, 2, 3, ... Differences wrap around, so both sides are unsigned.
inline std::uint64_t ZigZagEncode(std::uint64_t difference) {
  return (difference << 1) ^ (0 - (difference >> 63));
}
inline std::uint64_t ZigZagDecode(std::uint64_t encoded) {
  return (encoded >> 1) ^ (0 - (encoded & 1));
}

// The low 1 to 8 bytes, least significant first.
inline void PutFixed(std::string& out, std::uint64_t value, int bytes) {
  IFCREV_ASSERT(bytes >= 1 && bytes <= 8);
  for (int i = 0; i < bytes; ++i) out += static_cast<char>(value >> (8 * i));
}

// LEB128.
inline void PutVarint(std::string& out, std::uint64_t value) {
  for (; value >= 0x80; value >>= 7) out += static_cast<char>(value | 0x80);
  out += static_cast<char>(value);
}

inline void PutString(std::string& out, std::string_view text) {
  PutVarint(out, text.size());
  out += text;
}

// Reads what the Put functions wrote. Past the end it gives zeros and empty strings, and `ok`
// turns false for good, so a caller checks once after a run of reads.
class WireReader {
 public:
  explicit WireReader(std::string_view bytes) : rest_(bytes) {}

  bool ok() const { return ok_; }
  std::string_view rest() const { return rest_; }

  std::string_view Bytes(std::uint64_t count) {
    if (count > rest_.size()) {
      ok_ = false;
      return rest_ = {};
    }
    const std::string_view bytes = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return bytes;
  }

  std::uint64_t Fixed(int bytes) {
    IFCREV_ASSERT(bytes >= 1 && bytes <= 8);
    std::uint64_t value = 0;
    int shift = 0;
    for (const unsigned char byte : Bytes(bytes)) {
      value |= std::uint64_t{byte} << shift;
      shift += 8;
    }
    return value;
  }

  std::uint64_t Varint() {
    std::uint64_t value = 0;
    for (int shift = 0; shift < 64 && !rest_.empty(); shift += 7) {
      const auto byte = static_cast<unsigned char>(rest_.front());
      rest_.remove_prefix(1);
      value |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80) return value;
    }
    ok_ = false;
    return 0;
  }

  std::string_view String() { return Bytes(Varint()); }

 private:
  std::string_view rest_;
  bool ok_ = true;
};

}  // namespace ifcrev::history
