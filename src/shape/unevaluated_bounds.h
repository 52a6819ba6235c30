// How far the items reach that are compared by their definition.
#pragma once

#include <vector>

#include "shape/evaluator.h"

namespace ifcrev::shape {

// Points on an unevaluated piece whose box is close to its own, before its transform applies. None
// if that cannot be told.
std::vector<Vec3> PointsForBounds(Evaluator& evaluator, const PlacedGeometry& piece);

}  // namespace ifcrev::shape
