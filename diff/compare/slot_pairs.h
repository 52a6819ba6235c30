// Which attribute of an old class is which of a new one.
#pragma once

#include <cstddef>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "compare/comparison.h"

namespace ifcrev::compare {

// One side of an attribute. `slot` is null if that side's class lacks it.
struct SlotSide {
  const step::Slot* slot = nullptr;
  std::size_t position = 0;
  model::Scale scale;  // of its numbers, for an instance that gives no unit of its own
};

struct SlotPair {
  SlotSide old_side;
  SlotSide new_side;
  unsigned unordered = 0;  // see Slot::unordered
  bool parameter = false;  // see IsParameterSlot

  bool IsUnordered(int level) const { return level < 8 && (unordered >> level & 1) != 0; }

  // The new slot, if there is one.
  const step::Slot& slot() const {
    return new_side.slot != nullptr ? *new_side.slot : *old_side.slot;
  }
};

struct LayoutPair {
  bool same_class = false;      // or, across schemas, a class and what it became
  bool geometry = false;        // see HoldsGeometry
  bool own_units = false;       // an instance may give the unit of its values
  std::vector<SlotPair> slots;  // all that are content, in the new order
};

// Pairs each two layouts once. Keep one for each thread.
class SlotPairs {
 public:
  explicit SlotPairs(const Comparison& comparison) : comparison_(comparison) {}

  const LayoutPair& Of(step::Instance old_instance, step::Instance new_instance);

 private:
  LayoutPair Pair(step::Instance old_instance, step::Instance new_instance) const;

  const Comparison& comparison_;
  absl::node_hash_map<std::pair<const step::Layout*, const step::Layout*>, LayoutPair> known_;
};

}  // namespace ifcrev::compare
