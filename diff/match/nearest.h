// Finds mutual nearest neighbours among two sets of points.
#pragma once

#include <cstddef>
#include <vector>

#include "match/pairing.h"
#include "shape/shape_queries.h"

namespace ifcrev::match {

// The positions of the pairs in which each point is clearly the other's nearest: the next one is
// more than twice as far, and a millimetre. It takes O(n log n), however many points coincide.
std::vector<Both<std::size_t>> MutualNearest(const Both<std::vector<shape::Point>>& points);

}  // namespace ifcrev::match
