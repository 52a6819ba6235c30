// Says which design values of an alignment changed.
#pragma once

#include <optional>
#include <vector>

#include "ifcrev/change_set.h"
#include "shape/alignment/deviation.h"

namespace ifcrev::compare {

// "horizontal", "vertical", "cant" or "offset".
const char* LayoutName(shape::AlignmentLayout layout);

// Whether the two have their segments at the same distances.
bool CutAlike(const shape::AlignmentPair& pair);

// In the order of the layouts and their segments, and with the distance along as `station`. A start
// that only follows from a change to the segment before is left out. So is all that lies outside
// `stretch` in a layout whose number of segments changed, which was only cut in another way.
std::vector<DesignChange> DesignChanges(const shape::AlignmentPair& pair,
                                        std::optional<shape::Stretch> stretch);

}  // namespace ifcrev::compare
