#include "history/blame/blame.h"

#include <algorithm>
#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "history/blame/identity_tracker.h"

namespace ifcrev::history {
namespace {

// `cast` has advanced through `changes`.
Event EventOf(std::size_t member, const Cast& cast, ChangeSet changes) {
  Event event = {.units = std::move(changes.new_model.units)};
  for (Reidentification& pair : changes.reidentified) {
    if (cast.Is(member, pair.new_id)) event.reidentified = std::move(pair);
  }
  for (ObjectChange& object : changes.objects) {
    if (cast.Is(member, object.object.id)) {
      event.own = std::move(object);
      continue;
    }
    for (Change& change : object.changes) {
      std::erase_if(change.affects,
                    [&](const ObjectRef& other) { return !cast.Is(member, other.id); });
    }
    std::erase_if(object.changes, [](const Change& change) { return change.affects.empty(); });
    if (!object.changes.empty()) event.causes.push_back(std::move(object));
  }
  return event;
}

}  // namespace

// Two passes, so that only one change set is in memory at a time: who is meant is known only after
// the last version.
absl::StatusOr<Story> Blame(const Versions& versions, std::string_view object) {
  const std::vector<Revision>& revisions = versions.revisions();
  Story story;
  Cast whole;
  std::vector<std::size_t> readable;
  for (std::size_t index = 0; index < revisions.size(); ++index) {
    const absl::StatusOr<ChangeSet> changes = versions.Changes(index);
    if (changes.ok()) {
      whole.Advance(*changes);
      readable.push_back(index);
    } else {
      story.warnings.push_back(Cat("passed over a version: ", changes.status().message()));
    }
  }
  const absl::StatusOr<std::size_t> member = whole.Find(std::string(object));
  if (!member.ok()) {
    std::string message(member.status().message());
    if (!story.warnings.empty()) Append(message, "\n", story.warnings.back());
    return absl::Status(member.status().code(), message);
  }
  story.object = whole.LastSeen(*member);

  Cast so_far;
  for (const std::size_t index : readable) {
    IFCREV_ASSIGN_OR_RETURN(ChangeSet changes, versions.Changes(index));
    so_far.Advance(changes);
    Event event = EventOf(*member, so_far, std::move(changes));
    event.revision = revisions[index];
    if (event.own || event.reidentified || !event.causes.empty()) {
      story.events.push_back(std::move(event));
    }
  }
  std::reverse(story.events.begin(), story.events.end());
  return story;
}

}  // namespace ifcrev::history
