// Draws two versions of a reshaped body, and the part of each that the other lacks.
#pragma once

#include "drawing/product_body.h"

namespace ifcrev::drawing {

struct BodyVersion {
  shape::Evaluator& evaluator;
  const ProductBody& body;
};

// Each is in the coordinates of its own body.
struct ReshapingDrawings {
  Drawing old_body;
  Drawing new_body;
  // Both are empty if finding them takes too long.
  Drawing only_old;
  Drawing only_new;
};

// The versions are laid over each other where they stand, or with their placements together,
// whichever leaves less to differ. So a wall that also moved does not differ all over.
ReshapingDrawings DrawReshaping(const BodyVersion& before, const BodyVersion& after,
                                double tolerance);

}  // namespace ifcrev::drawing
