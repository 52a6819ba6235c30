// Finds the parts of a mesh that stand for a curved surface, and how far that rises over them.
#pragma once

#include <span>

#include "shape/solid/adjacency.h"

namespace ifcrev::shape {

// The most that a meshing of a curved surface turns by from one face to the next: an octagon is a
// meshing of a circle only if the two are within kFineSag, and a hexagon never.
inline constexpr double kSharpestTurn = 46 * kPi / 180;
inline constexpr double kFineSag = 2e-3;

// Sets the bulge, the outline sag and the slack of facets that have none.
void EstimateCurvature(const Adjacency& adjacency, std::span<Facet> facets);

}  // namespace ifcrev::shape
