// Adds a file's git history to a log.
#pragma once

#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "history/git/file_history.h"
#include "ifcrev/history.h"

namespace ifcrev::history {

struct Imported {
  std::vector<VersionInfo> versions;  // those that are new
  std::vector<std::string> warnings;
};

// Adds, oldest first, each commit that gave the file other bytes and that the log does not have, so
// it can be run again after new commits or after a failure. A commit whose file is no model is
// passed over with a warning. `on_commit` is told of each before the work on it.
absl::StatusOr<Imported> ImportCommits(const std::string& log_path, const GitHistory& commits,
                                       const AddOptions& options,
                                       absl::FunctionRef<void(const Revision&)> on_commit);

}  // namespace ifcrev::history
