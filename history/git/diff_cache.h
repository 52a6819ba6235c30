// Change sets between git's blobs, kept as files in the repository's .git folder.
#pragma once

#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "history/git/run_git.h"
#include "ifcrev/change_set.h"
#include "ifcrev/diff.h"
#include "ifcrev/read_options.h"

namespace ifcrev::history {

// It never fails: what is missing, damaged or cannot be written is a miss. Entries are told apart
// by the two blobs, the options and the release. An empty blob stands for no file.
class DiffCache {
 public:
  DiffCache(const Git& git, const ReadOptions& read, const DiffOptions& diff);

  static absl::StatusOr<std::string> Folder(const Git& git);

  std::optional<ChangeSet> Find(const std::string& old_blob, const std::string& new_blob) const;
  void Store(const std::string& old_blob, const std::string& new_blob,
             const ChangeSet& changes) const;

 private:
  std::string EntryPath(const std::string& old_blob, const std::string& new_blob) const;

  absl::StatusOr<std::string> folder_;
  std::string settings_;
};

}  // namespace ifcrev::history
