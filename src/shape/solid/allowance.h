// How far two facets may be apart, and still stand for one true surface.
#pragma once

#include "shape/solid/facet.h"

namespace ifcrev::shape {

// All that may lie between two meshes where it is in doubt that they stand for a curved surface.
inline constexpr double kDoubtfulSag = 4e-3;

// How far any point of one may be from the other. It is the tolerance for two flat facets, except
// within one plane and beside a curved outline.
double AllowedGap(const Facet& a, const Facet& b, double tolerance);

// A bound on what the facet adds to any AllowedGap.
double ReachOf(const Facet& facet);

// Whether a corner of `facet` lies on the true surface over `other`. A corner is a point of the
// true surface, so this allows far less than AllowedGap.
bool CornerLiesOn(const Facet& facet, std::size_t corner, const Facet& other, double tolerance);

}  // namespace ifcrev::shape
