// Reads a model's coordinate operation and its CRS, from instances or from property sets.
#pragma once

#include "shape/georeference/georeference.h"

namespace ifcrev::shape {

// Fills in `operation`, `crs`, `properties` and `other_operations`, and adds to `hash`. The
// `context` and the `site` must be set.
void ReadOperations(const model::CanonicalModel& model, Georeference& georeference);

}  // namespace ifcrev::shape
