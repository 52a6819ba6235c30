// Compares what relationships between the same two ends say: their attributes and their geometry.
#pragma once

#include "compare/facet_comparers.h"

namespace ifcrev::compare {

// Of an object's links of one class and direction to the same end, it leaves those that came or
// went. Gives whether any were equal although they are written differently.
bool CompareLinkData(const ComparerContext& context, ObjectPair pair,
                     Members<const model::Link*>& links, Findings& findings);

// The relationship without the end that the link's object is.
Value LinkDataOf(const model::CanonicalModel& model, const model::Link& link);

}  // namespace ifcrev::compare
