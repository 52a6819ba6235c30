// B-spline surfaces, rational or not.
#pragma once

#include "shape/brep/surface.h"
#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// Of an IfcBSplineSurface. Null if its degrees, knots, points and weights do not fit together. It
// remembers what it works out, so it is for one thread.
SharedSurface ReadSplineSurface(GeometryReader& reader, step::Instance surface, Budget& budget);

}  // namespace ifcrev::shape
