// Decides whether two shapes are the same.
#pragma once

#include "compare/shape/member_pairing.h"
#include "compare/shape/shape_context.h"

namespace ifcrev::compare {

struct ShapeMatch {
  bool same;
  // The pieces that are the same one by one. The rest may still be the same taken together.
  Pairing pieces;
};

// Of the geometry alone, in the same coordinates.
ShapeMatch CompareShapes(ShapeContext& context, const shape::Shape& old_shape,
                         const shape::Shape& new_shape);

}  // namespace ifcrev::compare
