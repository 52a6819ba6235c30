#include "history/git/run_git.h"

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

}  // namespace

absl::StatusOr<std::string> Git::Output(const std::vector<std::string>& arguments,
                                        std::string_view input) const {
  std::vector<std::string> command = {"git", "-C", directory_, "--literal-pathspecs"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  IFCREV_ASSIGN_OR_RETURN(platform::ProcessResult result, platform::RunProcess(command, input));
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
