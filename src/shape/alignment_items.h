// Evaluates the items that follow an alignment: offset curves, sectioned solids and sweeps.
#pragma once

#include <optional>
#include <vector>

#include "shape/alignment/alignments.h"
#include "shape/loft.h"

namespace ifcrev::shape {

// Points along an alignment's own curve or an IfcOffsetCurveByDistances; none if it cannot be
// evaluated. Absent for any other item.
std::optional<std::vector<Vec3>> PointsAlongAlignment(step::Instance item, GeometryReader& reader,
                                                      Alignments& alignments);

// The surface of a sectioned solid, a sectioned surface or a sweep along an alignment, without
// triangles if it cannot be evaluated. Absent for any other item. `arc_step` is CrossSection's.
std::optional<Loft> LoftAlongAlignment(step::Instance item, GeometryReader& reader,
                                       Alignments& alignments, double arc_step);

}  // namespace ifcrev::shape
