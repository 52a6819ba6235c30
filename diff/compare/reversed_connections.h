// A connection that the other version writes from its other end.
#pragma once

#include "compare/structure.h"

namespace ifcrev::compare {

// For an old and a new relationship between the same two objects, in opposite directions: whether
// the direction means nothing in either, and each end has kept what is said of it.
bool SameButReversed(StructureComparer& structure, step::Instance before, step::Instance after);

}  // namespace ifcrev::compare
