// Decides whether two sets of edges run through the same points.
#pragma once

#include "shape/path.h"

namespace ifcrev::shape {

// However they are ordered, directed and divided.
bool SamePoints(const Path& a, const Path& b, double tolerance);

// The same points, from the same start and in the same direction.
bool SameDirectedPath(const Path& a, const Path& b, double tolerance);

// Whether each part of every edge has another edge along it, which runs back if `directed`.
bool CancelsOut(const Path& edges, double tolerance, bool directed);

}  // namespace ifcrev::shape
