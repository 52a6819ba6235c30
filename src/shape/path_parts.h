// Cuts parts out of paths.
#pragma once

#include "shape/path.h"

namespace ifcrev::shape {

// Between two fractions, which may lie beyond the edge's ends. `from` must not be above `to`.
Edge PartOf(const Edge& edge, double from, double to);
// Between two parameters, which count the edges' spans from 0 and stop at the path's ends. Empty
// unless `from` is below `to`.
Path PartOf(const Path& path, double from, double to);

// The parameter at the end.
double SpanOf(std::span<const Edge> path);
// That of the nearest point.
double ParameterOf(const Path& path, const Vec3& point);
// The same path, whose parameter is the distance along it.
Path ByDistance(const Path& path);
bool IsClosed(const Path& path);

}  // namespace ifcrev::shape
