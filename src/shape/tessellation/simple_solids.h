// Tessellates the items that need no directrix. Each is in the coordinates of its Position.
#pragma once

#include "absl/status/statusor.h"
#include "shape/geometry_reader.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

// An IfcRevolvedAreaSolid, tapered or not, or an IfcSurfaceOfRevolution.
absl::StatusOr<Tessellation> TessellateRevolution(GeometryReader& reader, step::Instance item,
                                                  const Fineness& fineness);
// An IfcExtrudedAreaSolidTapered.
absl::StatusOr<Tessellation> TessellateTaper(GeometryReader& reader, step::Instance item,
                                             const Fineness& fineness);
// An IfcSphere, an IfcRightCircularCone or an IfcRectangularPyramid.
absl::StatusOr<Tessellation> TessellatePrimitive(GeometryReader& reader, step::Instance item,
                                                 const Fineness& fineness);
// An IfcCurveBoundedPlane or an IfcAnnotationFillArea.
absl::StatusOr<Tessellation> TessellateArea(GeometryReader& reader, step::Instance item,
                                            const Fineness& fineness);

}  // namespace ifcrev::shape
