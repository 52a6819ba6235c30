// Compares what one property says in two versions.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "compare/facet_comparers.h"
#include "model/properties.h"

namespace ifcrev::compare {

// The entries of one set and name: none where it is absent, and several only in a flawed file.
using PropertyValues = std::span<const model::Property>;

// A property that has no value is the same as none. That it hides a type's is for the caller.
bool SameValues(const ComparerContext& context, PropertyValues before, PropertyValues after);

Change PropertyChange(const Comparison& comparison, const model::Property& key,
                      PropertyValues before, PropertyValues after);

// Whatever their classes and values.
std::optional<Difference> DescriptionDifference(const model::Property& before,
                                                const model::Property& after);

// Where two properties of the same value differ otherwise, as in their descriptions.
std::vector<Difference> DescriptiveDifferences(const ComparerContext& context,
                                               const model::Property& before,
                                               const model::Property& after);

}  // namespace ifcrev::compare
