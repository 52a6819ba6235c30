// Visits the geometry that an item is defined by.
#pragma once

#include <vector>

#include "absl/container/flat_hash_set.h"
#include "step/table.h"

namespace ifcrev::shape {

// Calls visit(instance) once for the item and for each resource below it, and goes on below those
// for which it gives true.
template <typename Visit>
void ForEachReferencedResource(step::Instance item, Visit&& visit) {
  if (!item) return;
  absl::flat_hash_set<step::Index> seen = {step::kNoIndex, item.index()};
  for (std::vector<step::Instance> open = {item}; !open.empty();) {
    const step::Instance instance = open.back();
    open.pop_back();
    if (instance.layout().role != step::Role::kResource || !visit(instance)) continue;
    for (const step::Reference& reference : instance.references()) {
      if (seen.insert(reference.target).second) open.push_back(item.table()[reference.target]);
    }
  }
}

}  // namespace ifcrev::shape
