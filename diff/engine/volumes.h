// Measures the bodies of many elements.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/object_finder.h"

namespace ifcrev::engine {

// The volume of each, net of its openings. Absent where the body is not closed, cannot be evaluated
// or takes too much work. Bodies that a model repeats are measured once.
std::vector<std::optional<double>> MeasureVolumes(std::span<const FoundObject> elements,
                                                  unsigned threads);

}  // namespace ifcrev::engine
