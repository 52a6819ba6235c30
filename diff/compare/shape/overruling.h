// Differences that stand although two shapes have equal definitions, or fill the same space.
#pragma once

#include "compare/shape/member_pairing.h"
#include "compare/shape/shape_context.h"

namespace ifcrev::compare {

// Whether the pieces without a partner are further apart than differences within the tolerance can
// add up to. Equal numbers can mean other shapes: a parameter on a composite curve counts its
// segments' units, and a default axis jumps where its Axis passes the x axis.
bool AreEvaluatedApart(ShapeContext& context, const shape::Shape& old_shape,
                       const shape::Shape& new_shape, const Pairing& pieces);

// Whether a sweep gained or lost the parameters 0 and 1. They are evaluated as its whole directrix,
// but the specification makes them a part of it, and then the solid changed.
bool DifferInUnitRange(const shape::Shape& old_shape, const shape::Shape& new_shape,
                       const Pairing& pieces);

}  // namespace ifcrev::compare
