// Makes sure that a value which is unreadable in one version only is shown.
#pragma once

#include "compare/comparison.h"
#include "ifcrev/change_set.h"

namespace ifcrev::engine {

// Adds a change to the model for each such value that no change shows yet, as happens where a
// comparer judges by effect. Bookkeeping, unused instances and unpaired objects do not count.
void ShowUnreadableValues(const compare::Comparison& comparison, ChangeSet& changes);

}  // namespace ifcrev::engine
