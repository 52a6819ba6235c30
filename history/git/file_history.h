// The versions of one file in a git repository.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "history/versions.h"

namespace ifcrev::history {

class GitHistory {
 public:
  // The file's content before and after one commit, as the hashes of git's blobs.
  struct Step {
    std::string blob;                  // empty if the commit deleted the file
    std::vector<std::string> parents;  // one for each parent of the commit that had the file
  };

  // Every commit up to `tip` that changed the file, across renames. The repository is the one that
  // holds `path`, which need not exist any more. It is an error if no commit has the file.
  static absl::StatusOr<GitHistory> Open(const std::string& path, const std::string& tip = "HEAD");

  // Oldest first, and each after its parents. An author is "Name <address>".
  const std::vector<Revision>& revisions() const { return revisions_; }
  const Step& step(std::size_t index) const { return steps_[index]; }
  bool Deleted(std::size_t index) const { return steps_[index].blob.empty(); }

  // The version as a model argument: "3f2a9c1:house.ifc".
  std::string Name(std::size_t index) const;

  // The file as a commit that did not delete it left it, with Git LFS pointers resolved.
  absl::StatusOr<std::string> Bytes(std::size_t index) const;

  // The top of the working tree.
  const std::string& directory() const { return directory_; }

 private:
  std::string directory_;
  std::vector<Revision> revisions_;
  std::vector<Step> steps_;
};

}  // namespace ifcrev::history
