// Finds the surface of the space that a tree of shells fills.
#pragma once

#include <vector>

#include "shape/solid/csg_tree.h"

namespace ifcrev::shape {

// Appends its facets, facing outwards. Gaps and films thinner than `resolution` vanish. Unless
// `merge_within_shells`, the facets of one shell are taken as they are, even those between its
// parts.
void AppendBoundary(const CsgTree& tree, double resolution, bool merge_within_shells, Work& work,
                    std::vector<Facet>& boundary);

}  // namespace ifcrev::shape
