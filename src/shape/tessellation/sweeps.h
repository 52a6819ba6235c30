// Tessellates the items that follow a directrix. Each is in the coordinates of its Position.
#pragma once

#include "absl/status/statusor.h"
#include "shape/alignment/alignments.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

// An IfcSweptDiskSolid, or an area that is swept with a fixed reference or along a surface.
absl::StatusOr<Tessellation> TessellateSweep(GeometryReader& reader, Alignments& alignments,
                                             step::Instance item, const Fineness& fineness);
// An IfcSectionedSolidHorizontal or an IfcSectionedSurface.
absl::StatusOr<Tessellation> TessellateSectioned(GeometryReader& reader, Alignments& alignments,
                                                 step::Instance item, const Fineness& fineness);
// An IfcSectionedSpine.
absl::StatusOr<Tessellation> TessellateSpine(GeometryReader& reader, step::Instance item,
                                             const Fineness& fineness);

}  // namespace ifcrev::shape
