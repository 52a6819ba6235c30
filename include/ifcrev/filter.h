// Narrows a change set to what one reviewer looks after.
#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"

namespace ifcrev {

// Keeps the objects and changes that an expression selects, such as
// `class=IfcWall,IfcSlab place="Level 1" status!=added`. An affected object that it selects keeps
// its cause in `objects`. The summary then counts what is left, and totals that no longer describe
// it are dropped. Fails only if the expression is faulty, whatever the change set.
// docs/reviewing.md gives the syntax. Thread-safe.
absl::StatusOr<ChangeSet> Filter(ChangeSet changes, std::string_view expression);

}  // namespace ifcrev
