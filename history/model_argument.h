// The ways to name one version of a model.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "ifcrev/model.h"
#include "memory/bytes.h"

namespace ifcrev::history {

// The bytes of a file, of "-" for standard input, of REV:path in the git repository around the
// working folder, or of LOG@N or LOG@latest. A file that has the whole argument as its name comes
// first.
absl::StatusOr<memory::Bytes> ReadModelArgument(const std::string& argument, const Limits& limits);

// What stands for the argument in messages and reports.
std::string NameOfModelArgument(const std::string& argument);

// The model in those bytes, with that name.
absl::StatusOr<Model> OpenModelArgument(const std::string& argument, const ReadOptions& options);

}  // namespace ifcrev::history
