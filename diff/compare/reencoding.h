// What IFC2X3 wrote one way and later schemas write another.
#pragma once

#include <string>

#include "compare/equality.h"

namespace ifcrev::compare {

// An IfcCalendarDate, IfcLocalTime or IfcDateAndTime as the ISO 8601 text that took its place.
// Empty for any other instance.
std::string DateText(step::Instance instance);

// Whether two groups of material or profile properties have the same values under the same names,
// be they the attributes of a class such as IfcGeneralMaterialProperties or the members of a set.
// If so, `equality` records the reason.
bool SameNamedValues(Equality& equality, const Members<step::Instance>& sets);

}  // namespace ifcrev::compare
