// Compares which parts of a shape have which styles and layers.
#pragma once

#include <vector>

#include "compare/shape/geometry_change.h"

namespace ifcrev::compare {

// How the shape is divided into items makes no difference.
std::vector<Change> StyleChanges(ShapeContext& context, const ShapePair& shapes,
                                 const Frames& frames);

}  // namespace ifcrev::compare
