// Convex parts of facets, and how they are divided.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "shape/solid/facet.h"

namespace ifcrev::shape {

// Its corners in their order. It may be as thin as a line.
using ConvexPolygon = absl::InlinedVector<Vec3, 6>;

inline ConvexPolygon PolygonOf(const Facet& facet) {
  return {facet.corners.begin(), facet.corners.end()};
}

Vec3 CentreOf(const ConvexPolygon& polygon);

// The parts behind and in front of a plane, if the polygon reaches further than `margin` into both
// sides. `normal` has length 1.
std::optional<std::array<ConvexPolygon, 2>> SplitByPlane(const ConvexPolygon& polygon,
                                                         const Vec3& point, const Vec3& normal,
                                                         double margin);

// The parts over a facet and beside it, or nothing if its edges do not divide the polygon.
std::vector<ConvexPolygon> SplitByEdges(ConvexPolygon polygon, const Facet& facet, double margin);

// Two parts, across its longest extent. Nothing if that is shorter than `least`.
std::vector<ConvexPolygon> Halves(const ConvexPolygon& polygon, double least);

}  // namespace ifcrev::shape
