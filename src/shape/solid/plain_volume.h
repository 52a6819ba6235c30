// The volumes that follow from a formula, at a small part of the cost of a Solid.
#pragma once

#include <optional>

#include "shape/solid/element_body.h"

namespace ifcrev::shape {

// Net of openings. Present for extrusions and closed meshes that do not reach into each other's
// boxes, and for a box with boxes taken out. Otherwise it takes a Solid to tell.
std::optional<double> PlainVolume(Evaluator& evaluator, const ElementBody& body);

}  // namespace ifcrev::shape
