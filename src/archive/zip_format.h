// The signatures and fixed sizes of a zip archive's records (PKWARE's APPNOTE).
#pragma once

#include <cstddef>
#include <string_view>

namespace ifcrev::archive {

inline constexpr std::string_view kZipLocalHeader = "PK\x03\x04";
inline constexpr std::string_view kDirectoryRecord = "PK\x01\x02";
inline constexpr std::string_view kZip64DirectoryEnd = "PK\x06\x06";
inline constexpr std::string_view kZip64Locator = "PK\x06\x07";
inline constexpr std::string_view kZipDirectoryEnd = "PK\x05\x06";

inline constexpr std::size_t kLocalHeaderSize = 30;
inline constexpr std::size_t kDirectoryRecordSize = 46;
inline constexpr std::size_t kZip64LocatorSize = 20;
inline constexpr std::size_t kDirectoryEndSize = 22;

}  // namespace ifcrev::archive
