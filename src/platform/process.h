// This process and others.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"

namespace ifcrev::platform {

// The value of an environment variable; empty if it is not set.
std::string Environment(const char* name);

struct ProcessResult {
  int status = 0;  // the exit status, or 128 and the signal that ended the process
  std::string output;
  std::string errors;
};

// Runs command[0], found on the PATH, to its end. No shell sees the arguments.
// It is an error only if the program cannot be run. It does not inherit the variables in `unset`.
absl::StatusOr<ProcessResult> RunProcess(const std::vector<std::string>& command,
                                         std::string_view input = {},
                                         std::span<const std::string_view> unset = {});

}  // namespace ifcrev::platform
