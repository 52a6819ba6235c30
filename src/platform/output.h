// Writes results so that a failure leaves no partial file.
#pragma once

#include <string>
#include <string_view>

#include "absl/status/status.h"

namespace ifcrev::platform {

// Replaces the file at `path` with `content`, or leaves it as it was. An empty path or "-" is
// standard output; a pipe whose reader has gone gives kCancelled.
absl::Status WriteOutput(const std::string& path, std::string_view content);

}  // namespace ifcrev::platform
