// Unpacks compressed streams. `name` stands for the file in messages. A stream that is cut off
// gives all that it has, and then kOutOfRange.
#pragma once

#include <string_view>

#include "absl/status/status.h"
#include "memory/blocks.h"

namespace ifcrev::archive {

// Files of one member, or of several joined.
absl::Status Gunzip(std::string_view name, std::string_view packed, memory::UnpackedSink sink);
absl::Status Unzstd(std::string_view name, std::string_view packed, memory::UnpackedSink sink);

// Deflated data without a wrapper, as in a zip archive.
absl::Status Inflate(std::string_view name, std::string_view packed, memory::UnpackedSink sink);

}  // namespace ifcrev::archive
