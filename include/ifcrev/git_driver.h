// What git runs to show a model, once SetUpGit has told it to. The repository is the one around the
// working folder. A driver that fails stops git, so print GitFailureLine and exit with status 0.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/diff.h"
#include "ifcrev/report.h"

namespace ifcrev {

// The arguments of an external diff command: see GIT_EXTERNAL_DIFF in git(1).
struct GitDriverCall {
  struct Side {
    std::string path;  // in the repository
    std::string file;  // where the content is now
    std::string mode;

    bool absent() const { return file == "/dev/null"; }
  };

  // Fails with kInvalidArgument unless there are 1, 7, 8 or 9 words.
  static absl::StatusOr<GitDriverCall> Parse(const std::vector<std::string>& words);

  Side before;
  Side after;
  std::string metadata;  // git's lines about a rename or a copy
  bool unmerged = false;
};

// Whether git's settings ask for a diff in colour on this process's standard output.
bool GitWantsColor();

// The lines that introduce the file, as git's own would.
std::string GitDriverHeading(const GitDriverCall& call, bool color);

// What changed in it; empty if the two versions have the same bytes. Warnings from reading and
// comparing them are appended to `warnings`. It fetches nothing from Git LFS.
absl::StatusOr<std::string> GitDriverBody(const GitDriverCall& call, const ReadOptions& read,
                                          const DiffOptions& diff, const ReportOptions& report,
                                          std::vector<std::string>& warnings);

// The one line that stands for a version or a diff that cannot be had.
std::string GitFailureLine(const absl::Status& failure);

// The flag with which the configured textconv command passes `cache_key`.
inline constexpr std::string_view kGitCacheKeyFlag = "--cache-key";

// The canonical text of the model in `file`, or else a GitFailureLine. `cache_key` is the one in
// the command that git ran; empty if it has none. If git must not keep the result, as after a
// failure that may pass, the key is changed in git's configuration, which drops git's cache.
std::string GitTextconv(const std::string& file, const std::string& cache_key,
                        const ReadOptions& read);

}  // namespace ifcrev
