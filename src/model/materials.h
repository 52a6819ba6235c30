// The materials behind a material definition.
#pragma once

#include <vector>

#include "model/canonical_model.h"

namespace ifcrev::model {

// The IfcMaterial instances of an IfcMaterialSelect: itself, or those of its layers, profiles,
// constituents or list, also at the far end of a tapering usage. One may come more than once.
std::vector<step::Instance> MaterialsIn(step::Instance definition);

}  // namespace ifcrev::model
