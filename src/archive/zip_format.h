// The numbers of the zip format (PKWARE's APPNOTE) that reading and writing share.
#pragma once

#include <cstdint>
#include <string_view>

namespace ifcrev::archive::zip {

inline constexpr std::string_view kLocalHeader = "PK\x03\x04";
inline constexpr std::string_view kDirectoryEntry = "PK\x01\x02";
inline constexpr std::string_view kDirectoryEnd = "PK\x05\x06";
inline constexpr std::string_view kDirectoryEnd64 = "PK\x06\x06";
inline constexpr std::string_view kLocator64 = "PK\x06\x07";

// In a field of four bytes, it says that the value is in a Zip64 field.
inline constexpr std::uint64_t kSeeZip64 = 0xFFFFFFFF;

enum Method : std::uint16_t { kStored = 0, kDeflated = 8, kZstd = 93 };

}  // namespace ifcrev::archive::zip
