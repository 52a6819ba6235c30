#include "history/blame/identity_tracker.h"

#include <algorithm>

#include "base/strings.h"
#include "text/suggest.h"

namespace ifcrev::history {

void IdentityTracker::Advance(const ChangeSet& changes) {
  for (const Reidentification& pair : changes.reidentified) {
    const std::size_t number = NumberFor(pair.old_id);
    by_id_[pair.new_id] = number;
    objects_[number].object.id = pair.new_id;
  }
  for (const ObjectChange& change : changes.objects) {
    TrackedObject& tracked = objects_[NumberFor(change.object.id)];
    tracked.object = change.object;
    tracked.present = change.status != ObjectStatus::kRemoved;
    if (change.object.name) tracked.names.insert(*change.object.name);
  }
}

std::size_t IdentityTracker::NumberFor(const std::string& id) {
  const auto [entry, is_new] = by_id_.try_emplace(id, objects_.size());
  if (is_new) objects_.push_back({.object = {.id = id}});
  return entry->second;
}

std::optional<std::size_t> IdentityTracker::NumberOf(const std::string& id) const {
  const auto entry = by_id_.find(id);
  if (entry == by_id_.end()) return std::nullopt;
  return entry->second;
}

absl::StatusOr<std::size_t> IdentityTracker::Find(const std::string& id_or_name) const {
  if (const auto entry = by_id_.find(id_or_name); entry != by_id_.end()) return entry->second;
  std::vector<std::size_t> now;
  std::vector<std::size_t> ever;
  for (std::size_t index = 0; index < objects_.size(); ++index) {
    const TrackedObject& tracked = objects_[index];
    if (tracked.present && tracked.object.name == id_or_name) now.push_back(index);
    if (tracked.names.contains(id_or_name)) ever.push_back(index);
  }
  const std::vector<std::size_t>& matches = now.empty() ? ever : now;
  if (matches.size() == 1) return matches.front();
  return matches.empty() ? Unknown(id_or_name) : Ambiguous(id_or_name, matches);
}

absl::Status IdentityTracker::Unknown(const std::string& id_or_name) const {
  std::vector<std::string_view> known;
  for (const TrackedObject& tracked : objects_) {
    known.push_back(tracked.object.id);
    known.insert(known.end(), tracked.names.begin(), tracked.names.end());
  }
  return absl::NotFoundError(Cat("no version has an object with the GlobalId or name \"",
                                 id_or_name, "\"", text::DidYouMean(id_or_name, known)));
}

absl::Status IdentityTracker::Ambiguous(const std::string& name,
                                        const std::vector<std::size_t>& matches) const {
  constexpr std::size_t kMostListed = 10;
  std::string message = Cat(matches.size(), " objects are named \"", name, "\"; give a GlobalId:");
  for (std::size_t i = 0; i < std::min(matches.size(), kMostListed); ++i) {
    const ObjectRef& object = LastSeen(matches[i]);
    Append(message, "\n  ", object.id, " ", object.ifc_class);
  }
  if (matches.size() > kMostListed)
    Append(message, "\n  and ", matches.size() - kMostListed, " more");
  return absl::InvalidArgumentError(message);
}

}  // namespace ifcrev::history
