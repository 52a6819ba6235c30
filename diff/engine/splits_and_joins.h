// Finds elements that were split into several, or joined from several.
#pragma once

#include "compare/comparison.h"
#include "ifcrev/change_set.h"

namespace ifcrev::engine {

// Sets `changes.regrouped` from the objects that it lists, and warns if the work ran out.
void FindSplitsAndJoins(const compare::Comparison& comparison, unsigned threads,
                        ChangeSet& changes);

}  // namespace ifcrev::engine
