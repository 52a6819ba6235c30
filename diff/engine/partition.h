// Decides whether some elements together fill what another one fills.
#pragma once

#include <span>
#include <vector>

#include "shape/evaluator.h"
#include "shape/work.h"

namespace ifcrev::engine {

// The candidates that lie within the whole, in their order, if they are two or more, do not overlap
// and fill it; otherwise none, as also when `work` is spent. Openings are taken out of all of them.
// Both evaluators must give one world, in which `centre` is near the whole.
std::vector<model::ObjectId> PartitionOf(shape::Evaluator& whole_side, model::ObjectId whole,
                                         shape::Evaluator& part_side,
                                         std::span<const model::ObjectId> candidates,
                                         const shape::Vec3& centre, double tolerance,
                                         shape::Work& work);

}  // namespace ifcrev::engine
