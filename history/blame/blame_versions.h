// Blame over any sequence of versions.
#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "history/version_sequence.h"
#include "ifcrev/blame.h"

namespace ifcrev::history {

// ifcrev/blame.h has the contract. `name` stands for the versions in an error.
absl::StatusOr<ObjectHistory> BlameVersions(const VersionSequence& versions, std::string_view name,
                                            std::string_view object);

}  // namespace ifcrev::history
