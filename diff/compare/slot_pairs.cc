#include "compare/slot_pairs.h"

#include <algorithm>

#include "compare/geometric_values.h"
#include "compare/numbers.h"
#include "model/describe.h"
#include "schema/renames.h"

namespace ifcrev::compare {
namespace {

bool IsContent(step::Instance owner, const step::Slot& slot) {
  return slot.role == step::AttributeRole::kValue && !model::IsUnitSlot(owner, slot);
}

// The position in `before` of what `slot` of `after` holds.
std::size_t FindCounterpart(const step::Layout& before, const step::Layout& after,
                            const step::Slot& slot) {
  const std::size_t by_name = before.Find(slot.symbol);
  if (by_name < before.slots.size() || before.basis == nullptr || after.basis == nullptr)
    return by_name;
  const schema::Attribute* renamed = schema::Counterpart(*after.basis, slot.name, *before.basis);
  if (renamed == nullptr || after.Find(step::Symbol(renamed->name)) < after.slots.size())
    return by_name;
  return before.Find(step::Symbol(renamed->name));
}

}  // namespace

const LayoutPair& SlotPairs::Of(step::Instance old_instance, step::Instance new_instance) {
  const auto [entry, is_new] = known_.try_emplace({&old_instance.layout(), &new_instance.layout()});
  if (is_new) entry->second = Pair(old_instance, new_instance);
  return entry->second;
}

LayoutPair SlotPairs::Pair(step::Instance old_instance, step::Instance new_instance) const {
  const step::Layout& before = old_instance.layout();
  const step::Layout& after = new_instance.layout();
  LayoutPair pair = {.same_class = before.name == after.name, .geometry = HoldsGeometry(after)};
  if (!pair.same_class && comparison_.crosses_schemas() && before.basis != nullptr &&
      after.basis != nullptr) {
    pair.same_class =
        schema::Becomes(*before.basis, *after.basis, comparison_.new_model.table().schema()) ||
        schema::Becomes(*after.basis, *before.basis, comparison_.old_model.table().schema());
  }
  const auto side = [](const model::CanonicalModel& model, step::Instance owner,
                       std::size_t position) {
    const step::Slot& slot = owner.layout().slots[position];
    return SlotSide{&slot, position, model::ScaleOf(model, owner, slot)};
  };
  std::vector<bool> taken(before.slots.size());
  for (std::size_t i = 0; i < after.slots.size(); ++i) {
    if (!IsContent(new_instance, after.slots[i])) continue;
    SlotPair& slots = pair.slots.emplace_back();
    slots.new_side = side(comparison_.new_model, new_instance, i);
    slots.parameter = IsParameterSlot(after.slots[i]);
    if (const std::size_t old = FindCounterpart(before, after, after.slots[i]);
        old < taken.size() && !taken[old]) {
      taken[old] = true;
      slots.old_side = side(comparison_.old_model, old_instance, old);
      // Where one schema has a SET and the other a LIST, there is no order to compare. The order of
      // a list of materials means nothing, and exporters shuffle it.
      const bool shuffled = after.IsA("IfcMaterialList") && !comparison_.strict;
      slots.unordered = before.slots[old].unordered | after.slots[i].unordered | (shuffled ? 1 : 0);
    }
  }
  for (std::size_t i = 0; i < before.slots.size(); ++i) {
    if (!taken[i] && IsContent(old_instance, before.slots[i]))
      pair.slots.push_back({side(comparison_.old_model, old_instance, i), {}});
  }
  pair.own_units = model::MayGiveUnits(before) || model::MayGiveUnits(after);
  return pair;
}

}  // namespace ifcrev::compare
