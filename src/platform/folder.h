// What a folder holds.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace ifcrev::platform {

// The files in the folder and below it, relative to it and sorted. Names that start with a dot are
// left out, and links to folders are not followed.
absl::StatusOr<std::vector<std::string>> FilesUnder(const std::string& folder);

}  // namespace ifcrev::platform
