// Says which changes break a rule of the schema.
#pragma once

#include "ifcrev/change_set.h"
#include "model/canonical_model.h"

namespace ifcrev::engine {

// Fills Change::breaks with the object rules that held in the old model and fail in the new one.
// It looks only at the objects that `changes` lists, and at those that depend on them.
void MarkBrokenRules(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
                     ChangeSet& changes);

}  // namespace ifcrev::engine
