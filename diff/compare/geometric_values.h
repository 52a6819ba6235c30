// What the values of geometric resources mean: their defaults, and the units of their parameters.
#pragma once

#include "ifcrev/diff.h"
#include "model/describe.h"

namespace ifcrev::compare {

// Whether the attribute holds a bare number that is a parameter on a curve or a surface.
bool IsParameterSlot(const step::Slot& slot);

// The scale of a number, typed or bare. A parameter counts as the angle or length that it is.
model::Scale ComparableScale(const model::CanonicalModel& model, step::Instance owner,
                             const step::Slot& slot, step::Parameter value);

// Of two IfcDirections, which need not be of unit length.
bool SameDirection(step::Instance a, step::Instance b, const Tolerance& tolerance);

// Whether an axis, a position or a second or third scale of `owner` is what it would be if unset.
bool IsGeometricDefault(step::Instance owner, const step::Slot& slot, step::Parameter value,
                        const Tolerance& tolerance);

}  // namespace ifcrev::compare
