#include "history/git/merge_commit_changes.h"

#include <algorithm>
#include <map>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "engine/status_counts.h"

namespace ifcrev::history {
namespace {

auto SubjectOf(const Change& change) {
  return std::tie(change.kind, change.set, change.name, change.path, change.relationship,
                  change.role, change.representation);
}

void KeepCommonSubjects(std::vector<Change>& changes, const std::vector<Change>& others) {
  std::erase_if(changes, [&](const Change& change) {
    return std::none_of(others.begin(), others.end(),
                        [&](const Change& other) { return SubjectOf(other) == SubjectOf(change); });
  });
}

// False if nothing is left of it.
bool KeepCommonPart(ObjectChange& object, const ObjectChange& other) {
  if (other.status != ObjectStatus::kModified) return true;
  if (object.status != ObjectStatus::kModified) {
    object = other;  // The other branch added it, and the merge changed that.
    return true;
  }
  KeepCommonSubjects(object.changes, other.changes);
  return !object.changes.empty();
}

}  // namespace

void KeepCommonChanges(ChangeSet& changes, const ChangeSet& from_other_parent) {
  KeepCommonSubjects(changes.model, from_other_parent.model);

  std::map<std::string_view, const ObjectChange*> others;
  for (const ObjectChange& other : from_other_parent.objects) others[other.object.id] = &other;
  for (ObjectChange& object : std::exchange(changes.objects, {})) {
    const auto other = others.find(object.object.id);
    if (other == others.end() || !KeepCommonPart(object, *other->second)) continue;
    changes.objects.push_back(std::move(object));
  }
  engine::Recount(changes);
  Summary& summary = changes.summary;
  summary.unchanged = changes.new_model.objects - summary.added - summary.modified;

  std::set<std::string_view> new_ids;
  for (const Reidentification& pair : from_other_parent.reidentified) new_ids.insert(pair.new_id);
  std::erase_if(changes.reidentified,
                [&](const Reidentification& pair) { return !new_ids.contains(pair.new_id); });
  const std::vector<Regrouping>& regrouped = from_other_parent.regrouped;
  std::erase_if(changes.regrouped, [&](const Regrouping& group) {
    return !std::binary_search(regrouped.begin(), regrouped.end(), group);
  });
}

}  // namespace ifcrev::history
