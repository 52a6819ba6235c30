// Evaluates placements on a grid.
#pragma once

#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// Of an IfcGridPlacement, in its grid's coordinates. Not known() unless its axes are lines or
// circles that meet.
Transform GridFrame(GeometryReader& reader, step::Instance placement);

}  // namespace ifcrev::shape
