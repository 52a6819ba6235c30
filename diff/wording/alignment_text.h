// Words the change of an alignment as an engineer would.
#pragma once

#include <string>
#include <vector>

#include "wording/change_text.h"

namespace ifcrev::wording {

// The greatest differences, and then a line for each of the first few segments whose values
// changed.
std::vector<std::string> AlignmentLines(const AlignmentChange& change,
                                        const model::ValueText& values);

// Gives the phrase the stations as its subject, and those lines as its
// sentence.
void WordAlignment(const AlignmentChange& change, const model::ValueText& values, Phrase& phrase);

}  // namespace ifcrev::wording
