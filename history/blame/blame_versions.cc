#include "history/blame/blame_versions.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "history/blame/identity_tracker.h"
#include "history/blame/lineage.h"
#include "history/revision_text.h"

namespace ifcrev::history {
namespace {

// `tracker` has advanced through `changes`.
BlameEvent EventOf(std::size_t number, const IdentityTracker& tracker, const ChangeSet& changes) {
  BlameEvent event = {.units = changes.new_model.units};
  const auto is_it = [&](const std::string& id) { return tracker.Is(number, id); };
  const auto is_other = [&](const ObjectRef& object) { return !is_it(object.id); };
  for (const Reidentification& pair : changes.reidentified) {
    if (is_it(pair.new_id)) event.reidentified = pair;
  }
  for (const Regrouping& group : changes.regrouped) {
    if (std::any_of(group.old_ids.begin(), group.old_ids.end(), is_it) ||
        std::any_of(group.new_ids.begin(), group.new_ids.end(), is_it)) {
      event.regrouped = group;
    }
  }
  const auto passes_by = [&](const Change& change) {
    return std::all_of(change.affects.begin(), change.affects.end(), is_other);
  };
  for (const ObjectChange& object : changes.objects) {
    if (is_it(object.object.id)) {
      event.own = object;
    } else if (!std::all_of(object.changes.begin(), object.changes.end(), passes_by)) {
      std::vector<Change>& reaching = event.causes.emplace_back(object).changes;
      std::erase_if(reaching, passes_by);
      for (Change& change : reaching) std::erase_if(change.affects, is_other);
    }
  }
  return event;
}

}  // namespace

// Two passes, so that only one change set is in memory at a time: which object is meant is known
// only after the last version.
absl::StatusOr<ObjectHistory> BlameVersions(const VersionSequence& versions, std::string_view name,
                                            std::string_view object) {
  const std::vector<Revision>& revisions = versions.revisions();
  ObjectHistory result;
  IdentityTracker all_versions;
  Lineage lineage;
  std::vector<std::size_t> readable;
  for (std::size_t index = 0; index < revisions.size(); ++index) {
    if (revisions[index].shallow) result.warnings.push_back(ShallowWarning(revisions[index]));
    const absl::StatusOr<ChangeSet> changes = versions.Changes(index);
    if (changes.ok()) {
      all_versions.Advance(*changes);
      lineage.Advance(index, *changes, all_versions);
      readable.push_back(index);
    } else {
      result.warnings.push_back(Cat("passed over a version: ", changes.status().message()));
    }
  }
  const absl::StatusOr<std::size_t> number = all_versions.Find(std::string(object));
  if (!number.ok()) {
    std::string message = Cat(name, ": ", number.status().message());
    if (!result.warnings.empty()) Append(message, "\n", result.warnings.back());
    return absl::Status(number.status().code(), message);
  }
  result.object = all_versions.LastSeen(*number);

  const std::map<std::size_t, std::size_t> followed = lineage.Of(*number);
  IdentityTracker so_far;
  for (const std::size_t index : readable) {
    const absl::StatusOr<ChangeSet> changes = versions.Changes(index);
    if (!changes.ok()) {
      return absl::Status(changes.status().code(), Cat(name, ": ", changes.status().message()));
    }
    so_far.Advance(*changes);
    for (auto each = followed.rbegin(); each != followed.rend(); ++each) {
      const auto [subject, end] = *each;
      if (index >= end) continue;
      BlameEvent event = EventOf(subject, so_far, *changes);
      if (!event.own && !event.reidentified && event.causes.empty() && !event.regrouped) continue;
      event.revision = revisions[index];
      if (subject != *number) event.predecessor = so_far.LastSeen(subject);
      result.events.push_back(std::move(event));
    }
  }
  std::reverse(result.events.begin(), result.events.end());
  return result;
}

}  // namespace ifcrev::history
