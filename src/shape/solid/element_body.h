// The body of an element and its openings, as shapes in one frame.
#pragma once

#include <optional>
#include <vector>

#include "shape/evaluator.h"

namespace ifcrev::shape {

// Whether it is of a class that takes up space: an element, but no opening or virtual one, or a
// space.
bool FillsSpace(step::Instance object);

// The representations that together are its body. None if it has no body.
std::vector<Representation> BodyRepresentations(step::Instance object);

// The pieces of its body, after `frame`. Empty if it has none, or one that is past the limits.
Shape BodyOf(Evaluator& evaluator, model::ObjectId object, const Transform& frame = {});

// Takes an opening's coordinates to those of its host. Absent if it cannot be evaluated.
std::optional<Transform> FrameOnHost(Evaluator& evaluator, model::ObjectId opening,
                                     model::ObjectId host);

struct ElementBody {
  Shape shape;
  std::vector<Shape> openings;  // those that are subtracted, and whose place is known

  // `frame` takes the element's own coordinates to those that are wanted.
  static ElementBody Of(Evaluator& evaluator, model::ObjectId element, const Transform& frame = {});
};

}  // namespace ifcrev::shape
