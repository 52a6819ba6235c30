// Turns an evaluated shape into triangles and lines.
#pragma once

#include <vector>

#include "drawing/drawing.h"
#include "shape/evaluator.h"

namespace ifcrev::drawing {

struct DrawOptions {
  double sag = 1e-2;   // metres
  bool merge = false;  // leaves out the faces that lie between or within the pieces
};

// `openings` are in the coordinates of the shape. A piece is drawn uncut if cutting it fails or
// takes too long, and is left out if it cannot be evaluated at all.
Drawing DrawShape(shape::Evaluator& evaluator, const shape::Shape& shape,
                  const std::vector<shape::Shape>& openings, const DrawOptions& options = {});

// How many steps cutting or comparing the drawing of one shape may take.
std::uint64_t WorkLimitOf(const model::CanonicalModel& model);

}  // namespace ifcrev::drawing
