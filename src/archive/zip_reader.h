// Reads zip archives, Zip64 included.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "memory/blocks.h"

namespace ifcrev::archive {

struct ZipEntry {
  std::string name;  // in UTF-8
  std::uint64_t size = 0;
  std::uint64_t checksum = 0;
  std::uint64_t method = 0;
  std::string_view packed;  // a part of the archive
  // Why it cannot be unpacked, as in "is encrypted"; empty if it can.
  std::string obstacle;
};

// Whether a file that starts with `head` is a zip archive.
bool StartsZip(std::string_view head);

// `name` stands for the archive in messages.
absl::StatusOr<std::vector<ZipEntry>> ListZip(std::string_view name, std::string_view archive);

// Gives no more than entry.size bytes, and then verifies their checksum.
absl::Status Unzip(std::string_view name, const ZipEntry& entry, memory::UnpackedSink sink);

}  // namespace ifcrev::archive
