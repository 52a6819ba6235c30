// Checks a whole model against a schema.
#pragma once

#include <vector>

#include "model/canonical_model.h"
#include "validate/class_map.h"
#include "validate/fault.h"

namespace ifcrev::validate {

// The faults of a model in its own schema. `threads` is as in DiffOptions. To save time, it may
// leave out those of classes that are not `wanted`.
std::vector<FaultLog::Entry> Validate(const model::CanonicalModel& model, unsigned threads,
                                      const ClassFilter& wanted = {});

// The faults that its values and objects would have in the schema of `classes`, if each went to
// the class and attribute that take its place there.
std::vector<FaultLog::Entry> ValidateAs(const model::CanonicalModel& model, const ClassMap& classes,
                                        unsigned threads);

}  // namespace ifcrev::validate
