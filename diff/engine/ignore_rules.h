// Leaves out what the configuration says to ignore.
#pragma once

#include <vector>

#include "compare/comparison.h"
#include "ifcrev/diff.h"

namespace ifcrev::engine {

bool IgnoresObject(const IgnoreRules& rules, step::Instance object);

bool IgnoresChange(const IgnoreRules& rules, const Change& change);

// Removes the changes that the rules name, and counts them.
void DropIgnoredChanges(const IgnoreRules& rules, compare::Findings& findings);

// Removes the objects of ignored classes from each change's `affects`.
void DropIgnoredAffected(const IgnoreRules& rules, const model::CanonicalModel& new_model,
                         compare::Findings& findings);

}  // namespace ifcrev::engine
