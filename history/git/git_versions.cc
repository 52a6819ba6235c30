#include "history/git/git_versions.h"

#include <optional>

#include "base/status.h"
#include "history/git/blob.h"
#include "history/git/merge_commit_changes.h"

namespace ifcrev::history {
namespace {

absl::StatusOr<ChangeSet> DiffOfPresent(const std::optional<Model>& old_model,
                                        const std::optional<Model>& new_model,
                                        const DiffOptions& options) {
  return Diff(old_model ? *old_model : Model::Empty("", *new_model),
              new_model ? *new_model : Model::Empty("", *old_model), options);
}

}  // namespace

GitVersions::GitVersions(const FileHistory& history, ReadOptions read, DiffOptions diff)
    : history_(history),
      read_(std::move(read)),
      diff_(std::move(diff)),
      cache_(history_.git(), read_, diff_) {}

absl::StatusOr<ChangeSet> GitVersions::Changes(std::size_t index) const {
  const std::vector<std::string>& parents = history_.blobs(index).parents;
  IFCREV_ASSIGN_OR_RETURN(ChangeSet changes,
                          ChangesSince(parents.empty() ? "" : parents.front(), index));
  for (std::size_t parent = 1; parent < parents.size(); ++parent) {
    IFCREV_ASSIGN_OR_RETURN(const ChangeSet others, ChangesSince(parents[parent], index));
    KeepCommonChanges(changes, others);
  }
  return changes;
}

absl::StatusOr<ChangeSet> GitVersions::ChangesSince(std::string old_blob, std::size_t index) const {
  const std::string& new_blob = history_.blobs(index).blob;
  std::optional<Model> old_model;
  for (std::size_t earlier = index;;) {
    if (std::optional<ChangeSet> known = cache_.Find(old_blob, new_blob)) return *std::move(known);
    if (old_blob.empty()) break;
    if (absl::StatusOr<Model> model = ModelIn(old_blob, ""); model.ok()) {
      old_model = *std::move(model);
      break;
    }
    // Why it cannot be read is told with the commit that made it. Go back to before that one.
    const std::string unreadable = std::exchange(old_blob, "");
    while (earlier > 0) {
      const FileHistory::Blobs& blobs = history_.blobs(--earlier);
      if (blobs.blob != unreadable) continue;
      if (!blobs.parents.empty()) old_blob = blobs.parents.front();
      break;
    }
  }
  std::optional<Model> new_model;
  if (!new_blob.empty()) {
    IFCREV_ASSIGN_OR_RETURN(new_model, ModelIn(new_blob, history_.Name(index)));
  }
  if (!old_model && !new_model) return ChangeSet();
  IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, DiffOfPresent(old_model, new_model, diff_));
  cache_.Store(old_blob, new_blob, changes);
  return changes;
}

absl::StatusOr<Model> GitVersions::ModelIn(const std::string& blob, const std::string& name) const {
  for (const auto& [known, model] : recent_) {
    if (known == blob) return model;
  }
  if (recent_.size() > 1) recent_.pop_front();
  IFCREV_ASSIGN_OR_RETURN(Model model, ReadBlobModel(history_.git(), blob, name, read_));
  recent_.emplace_back(blob, model);
  return model;
}

}  // namespace ifcrev::history
