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
  struct Repository {
    std::string git_folder;
    std::string work_tree;  // empty if it is bare
  };

  // These leave it to git to find the repository, with and without GIT_DIR and its like. The first
  // is right where git has started this process; elsewhere use GitIn.
  explicit Git(std::string directory = ".") : directory_(std::move(directory)) {}
  static Git IgnoringEnvironment(std::string directory);
  // The repository's paths must be absolute.
  Git(std::string directory, Repository repository)
      : directory_(std::move(directory)), repository_(std::move(repository)) {}

  // For the same repository, in another of its folders.
  Git In(std::string directory) const;

  // What the command prints. If it fails, the error is its message.
  absl::StatusOr<std::string> Output(const std::vector<std::string>& arguments,
                                     std::string_view input = {}) const;
  // The same without the last line break.
  absl::StatusOr<std::string> Line(const std::vector<std::string>& arguments) const;

  // The absolute path of something in the folder that all working trees of the repository share.
  absl::StatusOr<std::string> CommonPath(std::string_view name) const;

  bool IsShallow() const;
  // For the end of a message about something missing; empty unless the clone is shallow.
  std::string ShallowHint() const;

  const std::string& directory() const { return directory_; }

 private:
  std::string directory_;
  Repository repository_;
  bool ignores_environment_ = false;
};

}  // namespace ifcrev::history
