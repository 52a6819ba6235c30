// The kind `georeference`: whether the model is somewhere else, and which values say so.
#pragma once

#include <span>

#include "compare/comparison.h"
#include "compare/structure.h"
#include "model/properties.h"

namespace ifcrev::compare {

// One change at most, under `name`.
void CompareGeoreferences(const Comparison& comparison, const std::string& name,
                          Findings& findings);

// These say what CompareGeoreferences reports or counts, so that other comparers leave it alone.
bool IsGeoreferenceAttribute(const Comparison& comparison, ObjectPair pair, const step::Slot& slot);
bool AreGeoreferenceProperties(const Comparison& comparison,
                               std::span<const model::Property> before,
                               std::span<const model::Property> after);
bool IsGeoreferenceDifference(const Comparison& comparison, step::Instance old_context,
                              step::Instance new_context, const Difference& difference);

// Of the RefLatitude or RefLongitude of any two sites: whether they are one place on the ground.
bool SameSiteCoordinate(const Comparison& comparison, ObjectPair pair, const step::Slot& slot);

}  // namespace ifcrev::compare
