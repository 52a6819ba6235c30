// Finds the model in a zip archive.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "input/content.h"

namespace ifcrev::input {

// Fails unless the archive holds exactly one model, in any folder and under any name. Adds the
// names of the other files to `others`.
absl::StatusOr<Content> ModelInArchive(const Content& file, std::string& others);

}  // namespace ifcrev::input
