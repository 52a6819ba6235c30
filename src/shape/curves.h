// Evaluates the curves that consist of lines and arcs.
#pragma once

#include <optional>

#include "shape/geometry_reader.h"
#include "shape/path.h"

namespace ifcrev::shape {

// Of a bounded IfcCurve, an IfcEdge or a point. Absent for any other curve, such as a spline.
std::optional<Path> ReadCurve(GeometryReader& reader, step::Instance curve, Budget& budget);

}  // namespace ifcrev::shape
