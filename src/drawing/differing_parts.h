// Finds where one drawing departs from another.
#pragma once

#include "drawing/drawing.h"
#include "shape/work.h"

namespace ifcrev::drawing {

// The parts of the surfaces and curves of `drawing` that lie on none of `other`: they are further
// from it than the tolerance and the sags of both, or only cross it. It is incomplete if `work` is
// spent.
Drawing DifferingParts(const Drawing& drawing, const Drawing& other, double tolerance,
                       shape::Work& work);

// Its area, with each curve counted as a narrow ribbon.
double ExtentOf(const Drawing& drawing);

}  // namespace ifcrev::drawing
