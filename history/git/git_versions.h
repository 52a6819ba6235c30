// A file's git history as a sequence of versions.
#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "history/git/diff_cache.h"
#include "history/git/file_history.h"
#include "history/version_sequence.h"
#include "ifcrev/diff.h"
#include "ifcrev/model.h"

namespace ifcrev::history {

// A commit is compared with its parent, or with the last version before that which can be read.
// A merge changed only what differs from all its parents.
class GitVersions : public VersionSequence {
 public:
  // `history` must outlive it.
  GitVersions(const FileHistory& history, ReadOptions read, DiffOptions diff);

  const std::vector<Revision>& revisions() const override { return history_.revisions(); }
  absl::StatusOr<ChangeSet> Changes(std::size_t index) const override;

 private:
  absl::StatusOr<ChangeSet> ChangesSince(std::string old_blob, std::size_t index) const;
  absl::StatusOr<Model> ModelIn(const std::string& blob, const std::string& name) const;

  const FileHistory& history_;
  ReadOptions read_;
  DiffOptions diff_;
  DiffCache cache_;
  // By blob. One commit's new version is the next one's old version.
  mutable std::deque<std::pair<std::string, Model>> recent_;
};

}  // namespace ifcrev::history
