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

// Of what an UnevaluatedItem stands for, in the coordinates of the item's Position.
absl::StatusOr<Tessellation> TessellateItem(GeometryReader& reader, Alignments& alignments,
                                            step::Instance item, const Fineness& fineness);
// The same for bounds and pictures: with few faces, and more than `sag` if the item is too large.
absl::StatusOr<Tessellation> TessellateCoarsely(GeometryReader& reader, Alignments& alignments,
                                                step::Instance item, double sag);

}  // namespace ifcrev::shape
