#include "delivery/moved_objects.h"

#include <algorithm>
#include <map>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "base/status.h"
#include "model/canonical_model.h"

namespace ifcrev::delivery {
namespace {

// The added objects that came along one route from file to file, by GlobalId.
using MovedObjects = absl::flat_hash_map<std::string_view, ObjectChange*>;

// Null unless exactly one file has the object: a storey that every file repeats does not move.
const Delivery::File* OnlyHolder(const Delivery& delivery, std::string_view id) {
  const Delivery::File* holder = nullptr;
  for (const Delivery::File& file : delivery.files) {
    if (model::CanonicalModel::Of(file.model).Find(id) == model::kNoObject) continue;
    if (holder != nullptr) return nullptr;
    holder = &file;
  }
  return holder;
}

// `across` compares the file that the objects left with the one that they entered.
void AddOtherChanges(const ChangeSet& across, const MovedObjects& moved) {
  for (const ObjectChange& object : across.objects) {
    const auto own = moved.find(object.object.id);
    for (const Change& change : object.changes) {
      if (own != moved.end()) {
        own->second->changes.push_back(change);
        continue;
      }
      // The cause stayed behind and is not listed for this, so what it affects gets the change.
      for (const ObjectRef& affected : change.affects) {
        const auto inheritor = moved.find(affected.id);
        if (inheritor == moved.end()) continue;
        inheritor->second->changes.push_back(change);
        inheritor->second->changes.back().affects = {};
      }
    }
  }
}

}  // namespace

absl::Status JoinMovedObjects(const Delivery& old_delivery, const Delivery& new_delivery,
                              const DiffOptions& options, ChangeSet& changes) {
  absl::flat_hash_map<std::string_view, const ObjectChange*> removed;
  for (const ObjectChange& object : changes.objects) {
    if (object.status == ObjectStatus::kRemoved) removed.emplace(object.object.id, &object);
  }
  std::map<std::pair<const Delivery::File*, const Delivery::File*>, MovedObjects> by_file_pair;
  absl::flat_hash_set<const ObjectChange*> removals;
  for (ObjectChange& object : changes.objects) {
    if (object.status != ObjectStatus::kAdded) continue;
    const auto removal = removed.find(object.object.id);
    if (removal == removed.end() || object.object.id.empty()) continue;
    const Delivery::File* from = OnlyHolder(old_delivery, object.object.id);
    const Delivery::File* to = OnlyHolder(new_delivery, object.object.id);
    if (from == nullptr || to == nullptr || !removals.insert(removal->second).second) continue;
    object.status = ObjectStatus::kModified;
    object.changes = {{.kind = ChangeKind::kFile, .old_value = from->name, .new_value = to->name}};
    by_file_pair[{from, to}].emplace(object.object.id, &object);
  }
  for (const auto& [file_pair, moved] : by_file_pair) {
    IFCREV_ASSIGN_OR_RETURN(const ChangeSet across,
                            Diff(file_pair.first->model, file_pair.second->model, options));
    AddOtherChanges(across, moved);
  }
  // What went to another file was neither split nor joined, and is no part of what was.
  absl::flat_hash_set<std::string_view> moved_ids;
  for (const ObjectChange* removal : removals) moved_ids.insert(removal->object.id);
  const auto any_moved = [&](const std::vector<std::string>& ids) {
    return std::any_of(ids.begin(), ids.end(),
                       [&](const std::string& id) { return moved_ids.contains(id); });
  };
  std::erase_if(changes.regrouped, [&](const Regrouping& group) {
    return any_moved(group.old_ids) || any_moved(group.new_ids);
  });
  std::erase_if(changes.objects,
                [&](const ObjectChange& object) { return removals.contains(&object); });
  return absl::OkStatus();
}

}  // namespace ifcrev::delivery
