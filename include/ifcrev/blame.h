// Every version that changed one object, and how. All of it is thread-safe.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"
#include "ifcrev/git_history.h"
#include "ifcrev/history.h"
#include "ifcrev/report.h"
#include "ifcrev/revision.h"

namespace ifcrev {

// What one version did to the object. It has at least one of `own`, `reidentified`, `causes` and
// `regrouped`.
struct BlameEvent {
  Revision revision;
  std::optional<ObjectChange> own;               // it was added, removed or modified
  std::optional<Reidentification> reidentified;  // it got a new GlobalId
  std::vector<ObjectChange> causes;     // other objects, with those of their changes that affect it
  std::vector<DisplayUnit> units;       // of this version
  std::optional<Regrouping> regrouped;  // the split or join that it was in
  // Present if the event is of an element that the object was later split or joined from.
  std::optional<ObjectRef> predecessor;
};

struct ObjectHistory {
  ObjectRef object;                   // as it was last seen
  std::vector<BlameEvent> events;     // newest first
  std::vector<std::string> warnings;  // of versions that could not be read, and of a shallow clone
};

// Follows an object across its GlobalIds and names, and back into the elements that it was split or
// joined from. `object` is any GlobalId that it has had, or a
// name that is its alone: among the latest objects, or else among all that there have been. Fails
// with kNotFound if no object fits, and with kInvalidArgument, listing them, if several do.
//
// Over a log it reads the stored change sets and rebuilds no model.
absl::StatusOr<ObjectHistory> Blame(const History& log, std::string_view object);
// Over git it compares the versions, as GitHistory::Changes does.
absl::StatusOr<ObjectHistory> Blame(const GitHistory& commits, std::string_view object,
                                    const ReadOptions& read = {}, const DiffOptions& diff = {});

// In the formats "text" and "json"; any other is kInvalidArgument.
absl::StatusOr<std::string> RenderBlame(const ObjectHistory& blame,
                                        const ReportOptions& options = {});

}  // namespace ifcrev
