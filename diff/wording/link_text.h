// Words the changes whose values are other objects.
#pragma once

#include "wording/change_text.h"

namespace ifcrev::wording {

// Each completes a phrase that holds the change's subject and its plain values.
void WordSpatial(const Change& change, Phrase& phrase);
void WordRelationship(const Change& change, const model::ValueText& values, Phrase& phrase);

}  // namespace ifcrev::wording
