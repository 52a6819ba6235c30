// When two numbers are the same.
#pragma once

#include "ifcrev/diff.h"
#include "model/describe.h"

namespace ifcrev::compare {

// Whether the lengths and angles of a class are geometry, and get its tolerance. The others, such
// as those of properties and material layers, are compared like any number.
bool HoldsGeometry(const step::Layout& layout);

// `scale` is that of either number; both are in SI.
bool SameNumber(double a, double b, const model::Scale& scale, bool geometry,
                const Tolerance& tolerance);

// Whether the value says what the attribute means when it is unset: no text, no members, the usual
// axis, a scale of 1.
bool SaysNothing(step::Instance owner, const step::Slot& slot, step::Parameter value,
                 const Tolerance& tolerance);

}  // namespace ifcrev::compare
