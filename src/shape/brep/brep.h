// Tessellates B-reps and surfaces that have curved faces or edges.
#pragma once

#include "absl/status/statusor.h"
#include "shape/geometry_reader.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

// Whether it is a B-rep, a surface model, a shell, a face, or a bounded surface other than a
// curve-bounded plane.
bool ConsistsOfFaces(step::Instance item);

// Of such an item. Each edge is divided once for both its faces, so a closed shell gives a closed
// mesh. Where a file's edge is off its surface or its vertex, the gap is added to the sag, which
// may then be above that of `fineness`.
absl::StatusOr<Tessellation> TessellateBrep(GeometryReader& reader, step::Instance item,
                                            const Fineness& fineness);

}  // namespace ifcrev::shape
