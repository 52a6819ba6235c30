#include "history/git/run_git.h"

#include <array>
#include <span>

#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "base/status.h"
#include "base/strings.h"
#include "platform/process.h"

namespace ifcrev::history {
namespace {

// The line that says why git gave up; it may come after warnings and before advice.
std::string GitErrorMessage(const platform::ProcessResult& result) {
  std::string first;
  for (absl::string_view line : absl::StrSplit(result.errors, '\n', absl::SkipEmpty())) {
    if (absl::ConsumePrefix(&line, "fatal: ")) return std::string(absl::StripSuffix(line, "."));
    if (first.empty()) first = std::string(absl::StripPrefix(line, "error: "));
  }
  return first.empty() ? Cat("exit status ", result.status) : first;
}

// What ties git to one repository. Most are those of `git rev-parse --local-env-vars`.
constexpr auto kRepositoryVariables = std::to_array<std::string_view>(
    {"GIT_DIR", "GIT_WORK_TREE", "GIT_IMPLICIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE",
     "GIT_PREFIX", "GIT_OBJECT_DIRECTORY", "GIT_ALTERNATE_OBJECT_DIRECTORIES",
     "GIT_QUARANTINE_PATH", "GIT_GRAFT_FILE", "GIT_SHALLOW_FILE", "GIT_NAMESPACE"});

}  // namespace

Git Git::IgnoringEnvironment(std::string directory) {
  Git git(std::move(directory));
  git.ignores_environment_ = true;
  return git;
}

Git Git::In(std::string directory) const {
  Git git = *this;
  git.directory_ = std::move(directory);
  return git;
}

std::string Git::ShallowHint() const {
  return IsShallow() ? "; the clone is shallow, and 'git fetch --unshallow' gets the rest" : "";
}

bool Git::IsShallow() const {
  return Line({"rev-parse", "--is-shallow-repository"}).value_or("") == "true";
}

absl::StatusOr<std::string> Git::Output(const std::vector<std::string>& arguments,
                                        std::string_view input) const {
  std::vector<std::string> command = {"git", "-C", directory_, "--literal-pathspecs"};
  if (!repository_.git_folder.empty()) command.push_back("--git-dir=" + repository_.git_folder);
  if (!repository_.work_tree.empty()) command.push_back("--work-tree=" + repository_.work_tree);
  const std::span<const std::string_view> unset(
      kRepositoryVariables.data(), ignores_environment_ ? kRepositoryVariables.size() : 0);
  command.insert(command.end(), arguments.begin(), arguments.end());
  IFCREV_ASSIGN_OR_RETURN(platform::ProcessResult result,
                          platform::RunProcess(command, input, unset));
  if (result.status != 0) return absl::FailedPreconditionError("git: " + GitErrorMessage(result));
  return std::move(result.output);
}

absl::StatusOr<std::string> Git::Line(const std::vector<std::string>& arguments) const {
  IFCREV_ASSIGN_OR_RETURN(std::string line, Output(arguments));
  if (line.ends_with('\n')) line.pop_back();
  return line;
}

absl::StatusOr<std::string> Git::CommonPath(std::string_view name) const {
  IFCREV_ASSIGN_OR_RETURN(const std::string folder,
                          Line({"rev-parse", "--path-format=absolute", "--git-common-dir"}));
  return Cat(folder, "/", name);
}

}  // namespace ifcrev::history
