// The versions of one file in a git repository.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "history/git/run_git.h"
#include "ifcrev/git_history.h"
#include "ifcrev/revision.h"

namespace ifcrev::history {

// What a GitHistory holds; ifcrev/git_history.h has the contracts. An index must be that of one of
// revisions().
class FileHistory {
 public:
  // The file's content before and after one commit, as the hashes of git's blobs.
  struct Blobs {
    std::string blob;                  // empty if the commit deleted the file
    std::vector<std::string> parents;  // one for each parent of the commit that had the file
  };

  static absl::StatusOr<FileHistory> Open(const std::string& path, const std::string& tip);
  static const FileHistory& Of(const GitHistory& handle) { return *handle.data_; }

  const std::string& path() const { return path_; }
  const std::vector<Revision>& revisions() const { return revisions_; }
  const Blobs& blobs(std::size_t index) const { return blobs_[index]; }
  bool Deleted(std::size_t index) const { return blobs_[index].blob.empty(); }

  // The version as a model argument: "3f2a9c1:house.ifc".
  std::string Name(std::size_t index) const;

  // The file as a commit that did not delete it left it, with Git LFS pointers resolved.
  absl::StatusOr<std::string> Bytes(std::size_t index) const;

  // Runs at the top of the working tree.
  const Git& git() const { return git_; }

 private:
  std::string path_;
  Git git_;
  std::vector<Revision> revisions_;
  std::vector<Blobs> blobs_;
};

}  // namespace ifcrev::history
