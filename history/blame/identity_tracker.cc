#include "history/blame/identity_tracker.h"

#include <algorithm>

#include "base/strings.h"
#include "text/suggest.h"

namespace ifcrev::history {

void Cast::Advance(const ChangeSet& changes) {
  for (const Reidentification& pair : changes.reidentified) {
    const std::size_t member = MemberFor(pair.old_id);
    by_id_[pair.new_id] = member;
    members_[member].object.id = pair.new_id;
  }
  for (const ObjectChange& change : changes.objects) {
    Member& member = members_[MemberFor(change.object.id)];
    member.object = change.object;
    member.present = change.status != ObjectStatus::kRemoved;
    if (change.object.name) member.names.insert(*change.object.name);
  }
}

std::size_t Cast::MemberFor(const std::string& id) {
  const auto [entry, is_new] = by_id_.try_emplace(id, members_.size());
  if (is_new) members_.push_back({.object = {.id = id}});
  return entry->second;
}

bool Cast::Is(std::size_t member, const std::string& id) const {
  const auto entry = by_id_.find(id);
  return entry != by_id_.end() && entry->second == member;
}

absl::StatusOr<std::size_t> Cast::Find(const std::string& id_or_name) const {
  if (const auto entry = by_id_.find(id_or_name); entry != by_id_.end()) return entry->second;
  std::vector<std::size_t> now;
  std::vector<std::size_t> ever;
  for (std::size_t index = 0; index < members_.size(); ++index) {
    const Member& member = members_[index];
    if (member.present && member.object.name == id_or_name) now.push_back(index);
    if (member.names.contains(id_or_name)) ever.push_back(index);
  }
  const std::vector<std::size_t>& bearers = now.empty() ? ever : now;
  if (bearers.size() == 1) return bearers.front();
  return bearers.empty() ? Unknown(id_or_name) : Ambiguous(id_or_name, bearers);
}

absl::Status Cast::Unknown(const std::string& id_or_name) const {
  std::vector<std::string_view> known;
  for (const Member& member : members_) {
    known.push_back(member.object.id);
    known.insert(known.end(), member.names.begin(), member.names.end());
  }
  return absl::NotFoundError(Cat("no version has an object with the GlobalId or name \"",
                                 id_or_name, "\"", text::DidYouMean(id_or_name, known)));
}

absl::Status Cast::Ambiguous(const std::string& name,
                             const std::vector<std::size_t>& bearers) const {
  constexpr std::size_t kMostListed = 10;
  std::string message = Cat(bearers.size(), " objects are named \"", name, "\"; give a GlobalId:");
  for (std::size_t i = 0; i < std::min(bearers.size(), kMostListed); ++i) {
    const ObjectRef& object = LastSeen(bearers[i]);
    Append(message, "\n  ", object.id, " ", object.ifc_class);
  }
  if (bearers.size() > kMostListed)
    Append(message, "\n  and ", bearers.size() - kMostListed, " more");
  return absl::InvalidArgumentError(message);
}

}  // namespace ifcrev::history
