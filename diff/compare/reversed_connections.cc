#include "compare/reversed_connections.h"

#include <algorithm>

#include "absl/strings/str_replace.h"
#include "model/connections.h"

namespace ifcrev::compare {
namespace {

// Whether each attribute of `after` that names an end, such as RelatingPriorities, has the value
// that `before` gives the other end, and all others are equal.
bool SameWithEndsSwapped(StructureComparer& structure, step::Instance before,
                         step::Instance after) {
  if (!before || !after) return !before && !after;
  // An eccentricity is measured from one end to the other.
  if (before.class_name() != after.class_name() || after.IsA("IfcConnectionPointEccentricity"))
    return false;
  const step::Layout& layout = after.layout();
  const bool is_relationship = layout.role == step::Role::kRelationship;
  const std::vector<SlotPair>& pairs = structure.equality().Layouts(before, after).slots;
  return std::all_of(pairs.begin(), pairs.end(), [&](const SlotPair& slots) {
    const step::Slot& slot = slots.slot();
    if (slot.symbol == "ConnectionGeometry" || slot.symbol == "InterferenceGeometry") {
      return is_relationship &&
             SameWithEndsSwapped(structure, before.Follow(slot.symbol), after.Follow(slot.symbol));
    }
    const step::Symbol swapped(
        absl::StrReplaceAll(slot.name, {{"Relating", "Related"}, {"Related", "Relating"}}));
    const std::size_t position = before.layout().Find(swapped);
    if (swapped == slot.symbol || position == before.layout().slots.size())
      return structure.Equal(before, after, slot.symbol);
    return structure.equality().UnrelatedValues(before, before.layout().slots[position],
                                                before[swapped], after, slot, after[slot.symbol]);
  });
}

}  // namespace

bool SameButReversed(StructureComparer& structure, step::Instance before, step::Instance after) {
  return model::IsUndirected(before) && model::IsUndirected(after) &&
         SameWithEndsSwapped(structure, before, after);
}

}  // namespace ifcrev::compare
