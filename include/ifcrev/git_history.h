// The versions of a model in a git repository. All of it runs the `git` on the PATH, and is
// thread-safe.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"
#include "ifcrev/diff.h"
#include "ifcrev/history.h"
#include "ifcrev/read_options.h"
#include "ifcrev/report.h"
#include "ifcrev/revision.h"

namespace ifcrev {

namespace history {
class FileHistory;  // no part of the API
}

// The commits that changed one file, as they were when it was opened. An immutable handle, cheap to
// copy. If it was opened by a relative path, the working folder must not change while it is used.
class GitHistory {
 public:
  // Every commit up to `tip` that changed the file, across renames. The repository is the one that
  // holds `path`, which need not exist any more. Fails with kNotFound if there is no repository, no
  // such tip, or no commit with the file.
  static absl::StatusOr<GitHistory> Open(const std::string& path, const std::string& tip = "HEAD");

  // The path as it was given.
  const std::string& name() const;

  // Oldest first, each after its parents, and never empty. An author is "Name <address>".
  const std::vector<Revision>& revisions() const;

  // The file as revisions()[index] left it; Git LFS is asked for what it keeps. Fails with
  // kOutOfRange if there is no such commit, and with kNotFound if it deleted the file.
  absl::StatusOr<std::string> Checkout(std::size_t index) const;

  // What revisions()[index] changed since its parent, or since the last version before that which
  // can be read. The first commit adds every object, and a merge changed only what differs from all
  // its parents. Results are cached in the .git folder, if it can be written. Fails with
  // kOutOfRange if there is no such commit; any other failure concerns this commit alone.
  absl::StatusOr<ChangeSet> Changes(std::size_t index, const ReadOptions& read = {},
                                    const DiffOptions& diff = {}) const;

 private:
  friend class history::FileHistory;
  explicit GitHistory(std::shared_ptr<const history::FileHistory> data) : data_(std::move(data)) {}

  std::shared_ptr<const history::FileHistory> data_;
};

// A commit, with the counts of its GitHistory::Changes.
struct CommitSummary {
  Revision revision;
  std::string error;  // why there are no counts; empty if there are
  Summary summary;
  std::size_t model_changes = 0;
  std::size_t reidentified = 0;
};

// The newest `most` commits, newest first. The counts of older ones are not worked out.
std::vector<CommitSummary> SummarizeCommits(const GitHistory& commits, std::size_t most,
                                            const ReadOptions& read = {},
                                            const DiffOptions& diff = {});

// In the formats "text" and "json"; any other is kInvalidArgument.
absl::StatusOr<std::string> RenderCommits(std::span<const CommitSummary> commits,
                                          const ReportOptions& options = {});

// What ImportCommits did.
struct Imported {
  std::vector<VersionInfo> versions;  // those that are new
  std::vector<std::string> warnings;
};

// Adds to the log at `log_path`, oldest first, each commit that gave the file other bytes and that
// the log does not have, so it can be run again after new commits or after a failure. Each is added
// as by AddVersion, with its hash as the origin. A commit whose file is no model is left out with a
// warning, unless `options.keep_unreadable` is set, and so is one from before the first commit that
// the log has. If that leaves the log without any of the commits, it is an error. `on_commit`, if
// set, is called on this thread before the work on each.
absl::StatusOr<Imported> ImportCommits(const std::string& log_path, const GitHistory& commits,
                                       const AddOptions& options = {},
                                       const std::function<void(const Revision&)>& on_commit = {});

// In the formats "text" and "json"; any other is kInvalidArgument.
absl::StatusOr<std::string> RenderImported(const Imported& imported,
                                           const ReportOptions& options = {});

}  // namespace ifcrev
