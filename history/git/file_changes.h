// The files that a commit changed, as git reports them.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "history/git/run_git.h"

namespace ifcrev::history {

// A commit and one of its parents, by their hashes. The parent of a first commit is empty.
struct CommitEdge {
  std::string commit;
  std::string parent;
};

// Paths start at the top of the repository. A blob is empty where there is no such file.
struct FileChange {
  std::string old_path;
  std::string new_path;
  std::string old_blob;
  std::string new_blob;
};

// For each edge, what happened along it to the file at `path`; no blobs if nothing did.
absl::StatusOr<std::vector<FileChange>> FileChanges(const Git& git,
                                                    const std::vector<CommitEdge>& edges,
                                                    const std::string& path);

// Completes a change that adds a file with the file that it was before, if it was renamed.
// Git goes by the text, so it misses a model that was also exported again or is in Git LFS; then
// this is the model that the same commit deleted, if the two share most of their GlobalIds.
absl::StatusOr<FileChange> FollowRename(const Git& git, const CommitEdge& edge, FileChange added);

}  // namespace ifcrev::history
