// Words a change of shape that no single parameter explains.
#pragma once

#include "wording/change_text.h"

namespace ifcrev::wording {

// Completes the phrase if the values are {"shape", "bounds"}, and otherwise leaves it alone.
void WordShapes(const Change& change, const model::ValueText& values, Phrase& phrase);

}  // namespace ifcrev::wording
