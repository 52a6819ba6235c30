// A change set seen from the objects that its changes affect.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "ifcrev/change_set.h"
#include "ifcrev/model.h"

namespace ifcrev::engine {

// What filters, policies and reports call their status.
inline constexpr std::string_view kAffected = "affected";

// A change, and the object that it is reported on.
struct Cause {
  const ObjectChange* object;
  const Change* change;
};

struct Affected {
  AffectedObject listed;
  std::vector<Cause> causes;  // in the order of the change set

  // As a modified object without changes, which is how filters and reports take it.
  ObjectChange AsObject() const;
};

// Each object that stands in some `affects`, sorted by GlobalId and file, with what
// `changes.affected` knows of it. The result points into `changes.objects`.
std::vector<Affected> AffectedIn(const ChangeSet& changes);

// Makes `changes.affected` list just the objects that stand in some `affects`.
void ListAffected(ChangeSet& changes);

// Gives each of `changes.affected` its location.
void LocateAffected(ChangeSet& changes, std::span<const Model> new_models, unsigned threads);

}  // namespace ifcrev::engine
