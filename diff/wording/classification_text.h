// Words the classification codes that an object gained or lost.
#pragma once

#include "wording/change_text.h"

namespace ifcrev::wording {

// Says `gains W.10 "Outer walls" in "Office codes"`, if codes, names and systems tell the two
// values apart.
void WordClassifications(const Change& change, Phrase& phrase);

}  // namespace ifcrev::wording
