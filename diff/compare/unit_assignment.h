// The kind `units`.
#pragma once

#include "compare/comparison.h"
#include "compare/structure.h"

namespace ifcrev::compare {

// Compares the units and the currency that the two projects assign, and their exchange rates.
void CompareUnitAssignments(const Comparison& comparison, StructureComparer& structure,
                            Findings& findings);

}  // namespace ifcrev::compare
