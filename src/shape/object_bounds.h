// How far a whole object reaches, and how far its body went from one version to another.
#pragma once

#include "shape/evaluator.h"

namespace ifcrev::shape {

// Whether it is a product that has a representation, or an alignment, which needs none.
bool HasExtent(step::Instance object);

// Around its body, or else around all its representations or its run as an alignment, after
// `frame`. Empty if nothing can be evaluated.
Bounds BoundsOfObject(Evaluator& evaluator, model::ObjectId object, const Transform& frame = {});

// A box along an object's own axes, and where those are.
struct PlacedBox {
  Bounds box;
  Transform frame;
};

// How far the middle of the box went, less what a change of size explains: along each axis of the
// new box, as far as both of its sides went. So a box that only grew, shrank or turned on the spot
// went nowhere. If either box is empty, it is how far the origin went.
Vec3 BodyTranslation(const PlacedBox& before, const PlacedBox& after);

}  // namespace ifcrev::shape
