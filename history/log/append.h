// Puts one record at the end of a log, so that it is there whole or not at all.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "absl/status/statusor.h"
#include "history/log/record_layout.h"
#include "platform/file_system.h"

namespace ifcrev::history {

// `layout` is what the file held once its lock was taken, and `sections` are by Section. The record
// replaces a torn tail. Returns its size, when it is on the disk. Requires IsConsistent(layout).
absl::StatusOr<std::uint64_t> AppendRecord(platform::WritableFile& file, const Layout& layout,
                                           const std::array<std::string_view, 3>& sections);

}  // namespace ifcrev::history
