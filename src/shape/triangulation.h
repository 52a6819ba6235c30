// Divides flat faces into triangles.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "shape/mesh.h"

namespace ifcrev::shape {

// Indices of a mesh's points.
using TriangleCorners = std::array<std::uint32_t, 3>;

// Appends triangles that cover the face and turn as its outer loop does. No point is added, and
// corners in the middle of a straight side are kept, so a closed mesh stays closed.
//
// Points may repeat, and holes may touch or overlap each other and the outline. Where edges cross,
// one is led through the nearest end of the other. A face without area gives no triangles. False,
// and nothing appended, if a point is not known or the loops are too tangled for the work allowed.
bool TriangulateFace(const Mesh& mesh, std::size_t face, std::vector<TriangleCorners>& triangles);

}  // namespace ifcrev::shape
