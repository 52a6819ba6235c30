#include "history/blame/blame_versions.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "history/blame/identity_tracker.h"
#include "history/revision_text.h"

namespace ifcrev::history {
namespace {

// `tracker` has advanced through `changes`.
BlameEvent EventOf(std::size_t number, const IdentityTracker& tracker, ChangeSet changes) {
  BlameEvent event = {.units = std::move(changes.new_model.units)};
  for (Reidentification& pair : changes.reidentified) {
    if (tracker.Is(number, pair.new_id)) event.reidentified = std::move(pair);
  }
  for (ObjectChange& object : changes.objects) {
    if (tracker.Is(number, object.object.id)) {
      event.own = std::move(object);
      continue;
    }
    for (Change& change : object.changes) {
      std::erase_if(change.affects,
                    [&](const ObjectRef& other) { return !tracker.Is(number, other.id); });
    }
    std::erase_if(object.changes, [](const Change& change) { return change.affects.empty(); });
    if (!object.changes.empty()) event.causes.push_back(std::move(object));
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
  std::vector<std::size_t> readable;
  for (std::size_t index = 0; index < revisions.size(); ++index) {
    if (revisions[index].shallow) result.warnings.push_back(ShallowWarning(revisions[index]));
    const absl::StatusOr<ChangeSet> changes = versions.Changes(index);
    if (changes.ok()) {
      all_versions.Advance(*changes);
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

  IdentityTracker so_far;
  for (const std::size_t index : readable) {
    absl::StatusOr<ChangeSet> changes = versions.Changes(index);
    if (!changes.ok()) {
      return absl::Status(changes.status().code(), Cat(name, ": ", changes.status().message()));
    }
    so_far.Advance(*changes);
    BlameEvent event = EventOf(*number, so_far, *std::move(changes));
    event.revision = revisions[index];
    if (event.own || event.reidentified || !event.causes.empty()) {
      result.events.push_back(std::move(event));
    }
  }
  std::reverse(result.events.begin(), result.events.end());
  return result;
}

}  // namespace ifcrev::history
