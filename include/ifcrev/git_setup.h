// Tells git to show models through ifcrev, and to stop. It runs the `git` on the PATH.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/report.h"

namespace ifcrev {

enum class GitScope : std::uint8_t { kRepository, kGlobal };

enum class GitMode : std::uint8_t {
  kFull,      // an external diff command and a textconv
  kTextconv,  // a line diff of canonical lines everywhere
  kDifftool,  // only `git difftool -t ifcrev`
  kNone,      // takes ifcrev out again
};

// What SetUpGit did.
struct GitSetup {
  GitScope scope = GitScope::kRepository;
  GitMode mode = GitMode::kFull;
  std::vector<std::string> changes;  // one line for each; none if all was so already
  std::vector<std::string> warnings;
};

// Brings the configuration and attributes of the repository around the working folder, or the
// user's, to `mode` from whatever mode they were in. It touches only what is ifcrev's, and no
// tracked file. After a failure it can be run again. Two calls must not run at the same time.
//
// Git is told to run the calling program, which must therefore offer the commands `git diff-driver`
// and `git textconv` as ifcrev does; or else `program`, the path of one that does.
absl::StatusOr<GitSetup> SetUpGit(GitScope scope, GitMode mode, const std::string& program = "");

// In the formats "text" and "json"; any other is kInvalidArgument. Text leaves out the warnings.
absl::StatusOr<std::string> RenderGitSetup(const GitSetup& setup,
                                           const ReportOptions& options = {});

// Git's user.name in the working folder; empty if it is not set or there is no git.
std::string GitUserName();

}  // namespace ifcrev
