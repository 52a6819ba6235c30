// The checks of instances' form, which Validate runs.
#pragma once

#include "validate/class_map.h"
#include "validate/fault.h"

namespace ifcrev::validate {

// Unknown and abstract classes, and attribute counts. Only for the file's own schema.
void CheckClasses(const ClassMap& classes, FaultLog& log);

// GlobalIds that are repeated.
void CheckGlobalIds(const step::Table& table, FaultLog& log);

// The numbers, required values, types, literals, bounds and references of the instances in
// [begin, end).
void CheckValues(const ClassMap& classes, step::Index begin, step::Index end, FaultLog& log);

// How many instances refer to each, where an inverse attribute bounds that.
void CheckInverses(const ClassMap& classes, FaultLog& log);

}  // namespace ifcrev::validate
