// Words the parts in which two large values differ.
#pragma once

#include <string>

#include "ifcrev/change_set.h"
#include "model/value_text.h"

namespace ifcrev::wording {

// "Eastings 5 m -> 7 m; TargetCRS.Name A -> B". Empty unless both values are lists, or records of
// one class, and differ visibly in a part.
std::string DifferingParts(const Change& change, const model::ValueText& values);

}  // namespace ifcrev::wording
