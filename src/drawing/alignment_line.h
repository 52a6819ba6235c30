// The line of an alignment that has only design parameters, and that of a segment.
#pragma once

#include <vector>

#include "shape/evaluator.h"

namespace ifcrev::drawing {

struct AlignmentLine {
  std::vector<shape::Vec3> points;            // none if it cannot be evaluated
  model::ObjectId placed = model::kNoObject;  // the object in whose coordinates they are
};

// Whether it is an alignment with a horizontal layout, or a segment of one.
bool HasAlignmentLine(const model::CanonicalModel& model, model::ObjectId product);

// A segment is the stretch of its alignment that it governs. Its own representation would put a
// vertical or cant segment flat on the ground, with the distance along as x.
AlignmentLine AlignmentLineOf(shape::Evaluator& evaluator, model::ObjectId product);

}  // namespace ifcrev::drawing
