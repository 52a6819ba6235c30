// Alignments and their offset curves as polylines.
#pragma once

#include <optional>
#include <vector>

#include "shape/alignment/alignments.h"

namespace ifcrev::shape {

// Points along an alignment's own curve or an IfcOffsetCurveByDistances; none if it cannot be
// evaluated. Absent for any other item.
std::optional<std::vector<Vec3>> PointsAlongAlignment(step::Instance item, GeometryReader& reader,
                                                      Alignments& alignments);

}  // namespace ifcrev::shape
