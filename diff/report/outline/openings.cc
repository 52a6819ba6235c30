#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "report/outline/outline_items.h"

namespace ifcrev::report {
namespace {

bool Names(const Value& value, std::string_view id) {
  if (const Value::List* list = value.list()) {
    return std::any_of(list->begin(), list->end(),
                       [&](const Value& member) { return Names(member, id); });
  }
  return value["id"].text() != nullptr && *value["id"].text() == id;
}

bool FoldsOpeningIn(const ObjectChange& owner, const ObjectChange& opening, bool is_host) {
  if (!owner.host.empty() || !owner.filling.empty()) return false;
  if (owner.status == opening.status) return true;
  if (!is_host || opening.status == ObjectStatus::kModified) return false;
  // A host that stays says that it gained or lost the opening.
  return std::any_of(owner.changes.begin(), owner.changes.end(), [&](const Change& change) {
    return Names(change.old_value, opening.object.id) || Names(change.new_value, opening.object.id);
  });
}

}  // namespace

void FoldOpenings(std::vector<Item>& items) {
  absl::flat_hash_map<std::string_view, Item*> by_id;
  for (Item& item : items) by_id.emplace(item.object->object.id, &item);
  const auto owner = [&](const std::string& id, const ObjectChange& opening, bool is_host) {
    const auto found = id.empty() ? by_id.end() : by_id.find(id);
    const bool takes =
        found != by_id.end() && FoldsOpeningIn(*found->second->object, opening, is_host);
    return takes ? found->second : nullptr;
  };
  absl::flat_hash_set<const ObjectChange*> folded;
  for (const Item& item : items) {
    const ObjectChange& opening = *item.object;
    Item* into = owner(opening.filling, opening, false);
    if (into == nullptr) into = owner(opening.host, opening, true);
    if (into == nullptr) continue;
    into->openings.push_back(&opening);
    into->opening_changes.insert(into->opening_changes.end(), item.changes.begin(),
                                 item.changes.end());
    folded.insert(&opening);
  }
  std::erase_if(items, [&](const Item& item) { return folded.contains(item.object); });
}

}  // namespace ifcrev::report
