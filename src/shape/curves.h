// Evaluates curves into lines and arcs.
#pragma once

#include <optional>

#include "shape/geometry_reader.h"
#include "shape/path.h"

namespace ifcrev::shape {

// Of a bounded IfcCurve, an IfcEdge or a point. Splines and offsets are followed within 0.01 mm.
// Absent for any other curve, such as an alignment.
std::optional<Path> ReadCurve(GeometryReader& reader, step::Instance curve, Budget& budget);
// The part between two parameters in the file's terms. kUnknown stands for the curve's own end.
std::optional<Path> ReadCurveBetween(GeometryReader& reader, step::Instance curve, double from,
                                     double to, Budget& budget);

}  // namespace ifcrev::shape
