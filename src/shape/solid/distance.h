// Measures how far apart two surfaces are.
#pragma once

#include <optional>

#include "shape/solid/solid.h"

namespace ifcrev::shape {

struct NearestFacet {
  const Facet* facet = nullptr;  // null if the solid has none
  double distance = kInfinity;
};

// Of the solid's surface and curves. The search ends at the first that is within `near_enough`.
NearestFacet NearestFacetTo(const Vec3& point, const Solid& solid, Work& work,
                            double near_enough = 0);

struct Deviation {
  double distance = 0;
  Vec3 point{0.0};  // on one of the two surfaces
};

// The furthest that a point of either surface is from the other: their Hausdorff distance. It is
// that of a real point, and as a rule within 0.1 % of the furthest. Absent if either is empty.
std::optional<Deviation> DeviationBetween(const Solid& a, const Solid& b, Work& work);

}  // namespace ifcrev::shape
