// Words the move of an object, and that of the whole model on the map.
#pragma once

#include <string>

#include "wording/change_text.h"

namespace ifcrev::wording {

// "moved 2236.07 mm (x +2000, y -1000), turned 90 deg", of the object's body.
std::string MovementText(const Movement& movement, const model::ValueText& values);

// "the model moved 5 m north on the map; 5400000 m -> 5400005 m"
void WordGeoreference(const Change& change, Phrase& phrase);

}  // namespace ifcrev::wording
