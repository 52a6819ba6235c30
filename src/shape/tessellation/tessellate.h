// Turns one piece of a shape into faces.
#pragma once

#include "absl/status/statusor.h"
#include "shape/evaluator.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

// In the coordinates of the shape: the piece's transform is applied. The piece must be no Path,
// HalfSpace or BooleanResult. kUnimplemented says that the item cannot be evaluated, and
// kResourceExhausted that it takes more than `fineness` allows.
absl::StatusOr<Tessellation> Tessellate(Evaluator& evaluator, const PlacedGeometry& piece,
                                        const Fineness& fineness);

}  // namespace ifcrev::shape
