// Draws what has no surface: curves, points and text.
#pragma once

#include "drawing/drawing.h"
#include "shape/evaluator.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::drawing {

// A point becomes a small cross, and text a letter T. False if the piece is none of these.
bool AddLines(shape::Evaluator& evaluator, const shape::PlacedGeometry& piece,
              const shape::Fineness& fineness, Drawing& drawing);

// One without length, such as the last segment of an alignment, becomes a cross.
void AddAlignmentLine(std::span<const Vec3> points, const shape::Transform& place,
                      Drawing& drawing);

// The last resort for an item whose surface cannot be evaluated: the edges of its faces, or the
// curve that it is swept along.
void AddWireframe(shape::Evaluator& evaluator, const shape::PlacedGeometry& piece,
                  const shape::Fineness& fineness, Drawing& drawing);

}  // namespace ifcrev::drawing
