// Boxes around shapes.
#pragma once

#include "shape/evaluator.h"

namespace ifcrev::shape {

// Around all pieces that can be evaluated, after `transform`. Empty if none can.
Bounds BoundsOf(Evaluator& evaluator, const Shape& shape, const Transform& transform = {});

// A point that is near for pieces that are the same, and usually far for others. It is quick.
Vec3 AnchorOf(GeometryReader& reader, const PlacedGeometry& piece);

}  // namespace ifcrev::shape
