// Quantity totals by class and by material.
#pragma once

#include <span>
#include <vector>

#include "ifcrev/change_set.h"
#include "ifcrev/diff.h"
#include "ifcrev/model.h"

namespace ifcrev::engine {

// The value for `changes.totals`. The differences come from the objects that it lists, and of the
// others only those in a class or material whose quantities differ are decoded. The measured rows
// come last.
std::vector<Total> TotalsOf(const ChangeSet& changes, std::span<const Model> old_models,
                            std::span<const Model> new_models, const DiffOptions& options);

}  // namespace ifcrev::engine
