// Compares the pieces that cannot be evaluated as a whole.
#pragma once

#include "compare/shape/shape_context.h"

namespace ifcrev::compare {

// Of two shape::UnevaluatedItem pieces: the parts that are evaluated must be the same, and the rest
// must have the same definition.
bool SameDefinitions(ShapeContext& context, const shape::PlacedGeometry& before,
                     const shape::PlacedGeometry& after);

}  // namespace ifcrev::compare
