// Shapes in a few words.
#pragma once

#include <string>
#include <vector>

#include "shape/geometry.h"

namespace ifcrev::shape {

// "extrusion of a rectangle with 2 cuts", "3 meshes of 120 faces, 2 curves". It holds no measure,
// and does not depend on the order of the pieces.
std::string DescribeShape(const Shape& shape);

// The styles and layers that the pieces have, sorted and each once.
std::vector<std::string> DescribeStyles(const Shape& shape);

}  // namespace ifcrev::shape
