// What is no change though the files differ: counted, or listed when the comparison is strict.
#pragma once

#include "compare/facet_comparers.h"

namespace ifcrev::compare {

// An object's owner history, and whether it spells out a default.
void CompareBookkeeping(const ComparerContext& context, ObjectPair pair, Findings& findings);

// These give changes to the model as a whole.
void CompareHeaders(const Comparison& comparison, Findings& findings);
void CompareUnusedInstances(const Comparison& comparison, Findings& findings);

}  // namespace ifcrev::compare
