// Totals of the volumes of changed elements that state none, measured from their bodies.
#pragma once

#include <vector>

#include "engine/object_finder.h"
#include "ifcrev/diff.h"

namespace ifcrev::engine {

// Whether an object's volume is to be measured and not read: each version that it is in gives it a
// body, and one of them states no volume.
bool NeedsMeasuring(FoundObject before, FoundObject after);

// The rows of `changes.totals` that are `measured`.
std::vector<Total> MeasuredTotalsOf(const ChangeSet& changes, const ObjectFinder& finder,
                                    const DiffOptions& options);

}  // namespace ifcrev::engine
