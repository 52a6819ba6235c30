// Says in measures how far shapes changed.
#pragma once

#include <span>
#include <string>

#include "ifcrev/change_set.h"
#include "model/value_text.h"

namespace ifcrev::wording {

// "deviates by up to 50 mm at (4000, 0, 2750); volume 2.16 -> 2.2 m3". For several changes, the
// furthest deviation of any and the sum of their sizes. Empty if they have no measures.
std::string MeasuresText(std::span<const Change* const> changes, const model::ValueText& values);

}  // namespace ifcrev::wording
