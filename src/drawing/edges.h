// Finds the edges of a surface that are worth a line.
#pragma once

#include <span>
#include <vector>

#include "drawing/drawing.h"

namespace ifcrev::drawing {

// Appends those where it folds or ends. Each triangle has an area, and no two points coincide.
void AppendEdges(std::span<const Vec3> points, std::span<const Triangle> triangles,
                 std::vector<Segment>& edges);

}  // namespace ifcrev::drawing
