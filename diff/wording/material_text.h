// Words a change from one material or build-up to another.
#pragma once

#include "wording/change_text.h"

namespace ifcrev::wording {

// Shortens the phrase's values to `"Brick" 100 mm + "Wool" 50 mm` if that still tells them apart,
// and says whether it did.
bool WordMaterials(const Change& change, const model::ValueText& values, Phrase& phrase);

// Says `gains MassDensity = 1800 kg/m3` of a set of properties that a material gained or lost.
void WordMaterialProperties(const Change& change, const model::ValueText& values, Phrase& phrase);

}  // namespace ifcrev::wording
