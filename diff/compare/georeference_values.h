// Which values of two georeferences differ, each judged by how far it moves the model.
#pragma once

#include <optional>
#include <vector>

#include "compare/comparison.h"
#include "compare/structure.h"

namespace ifcrev::compare {

// Their paths are the names of IFC's attributes. `extent` is around the old model's geometry.
std::vector<Difference> GeoreferenceDifferences(const Comparison& comparison,
                                                shape::ExtentOf extent);

// Of two latitudes, or of two longitudes `at_latitude`, in radians.
bool SameOnGround(std::optional<double> a, std::optional<double> b,
                  std::optional<double> at_latitude, const Tolerance& tolerance);

}  // namespace ifcrev::compare
