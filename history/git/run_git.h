// Runs git.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"

namespace ifcrev::history {

// Paths in the arguments are taken literally, never as patterns. Thread-safe.
class Git {
 public:
  explicit Git(std::string directory = ".") : directory_(std::move(directory)) {}

  // What the command prints. If it fails, the error is its message.
  absl::StatusOr<std::string> Output(const std::vector<std::string>& arguments,
                                     std::string_view input = {}) const;
  // The same without the last line break.
  absl::StatusOr<std::string> Line(const std::vector<std::string>& arguments) const;

  // The absolute path of something in the folder that all working trees of the repository share.
  absl::StatusOr<std::string> CommonPath(std::string_view name) const;

  const std::string& directory() const { return directory_; }

 private:
  std::string directory_;
};

}  // namespace ifcrev::history
