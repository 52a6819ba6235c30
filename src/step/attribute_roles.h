// What IFC means by its classes and attributes, as far as hashing must know it.
#pragma once

#include "step/layout.h"

namespace ifcrev::step {

// Sets the role of a layout and of each slot, from its lineage and its slots' names.
void AssignRoles(Layout& layout);

// Whether the attribute is a LIST whose order means nothing. Unlike in a SET, repeats count.
bool IsUnorderedList(const Slot& slot);

}  // namespace ifcrev::step
