// Lists the entries of a zip archive with minizip.
//
// minizip finds the central directory and decodes its records. It is not asked to open an entry:
// it refuses zstd even for raw reading, and version 1.1, which Debian 12 has, ignores an entry's
// Zip64 field where `long` has 64 bits, as it compares the marker 0xFFFFFFFF with
// `(unsigned long)-1`. Exporters write that field even for small files.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ifcrev::archive {

struct ZipRecord {
  std::string name;  // in whatever encoding the archive has
  bool encrypted = false;
  std::uint64_t method = 0;
  std::uint64_t checksum = 0;
  std::uint64_t size = 0;
  std::string_view packed;  // a part of the archive
};

// Nothing if the archive is damaged.
std::optional<std::vector<ZipRecord>> ReadZipDirectory(std::string_view archive);

}  // namespace ifcrev::archive
