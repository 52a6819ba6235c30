#include "compare/property_values.h"

#include <algorithm>

namespace ifcrev::compare {
namespace {

constexpr std::size_t kMostRepeatsTried = 64;

bool HasNoValue(const model::Property& property) {
  const auto slots = model::ValueSlots(property);
  return std::none_of(slots.begin(), slots.end(),
                      [&](const step::Slot* slot) { return !!property.instance[slot->symbol]; });
}

// A list of one value says what that value says.
step::Parameter Unwrapped(step::Parameter value) {
  return value.kind() == step::Parameter::Kind::kList && value.size() == 1 ? *value.begin() : value;
}

// For properties of different classes: an enumerated value that became a single one, say.
bool SameAcrossClasses(const ComparerContext& context, const model::Property& a,
                       const model::Property& b) {
  const auto before = model::ValueSlots(a);
  const auto after = model::ValueSlots(b);
  if (before.size() != 1 || after.size() != 1) return false;
  return context.structure.equality().UnrelatedValues(
      a.instance, *before.front(), Unwrapped(a.instance[before.front()->symbol]), b.instance,
      *after.front(), Unwrapped(b.instance[after.front()->symbol]));
}

bool SameValue(const ComparerContext& context, const model::Property& a, const model::Property& b) {
  if (context.structure.Equal(a.instance, b.instance)) return true;
  if (a.instance.class_name() != b.instance.class_name())
    return !context.comparison.strict && SameAcrossClasses(context, a, b);
  const auto slots = model::ValueSlots(b);
  return std::all_of(slots.begin(), slots.end(), [&](const step::Slot* slot) {
    return context.structure.Equal(a.instance, b.instance, slot->symbol);
  });
}

model::Measured ValueOfAll(const model::CanonicalModel& model, PropertyValues values) {
  if (values.size() <= 1)
    return values.empty() ? model::Measured() : model::ValueOf(model, values.front());
  Value::List list;
  for (const model::Property& property : values)
    list.push_back(model::ValueOf(model, property).Nested());
  model::SortValues(list);
  list.erase(std::unique(list.begin(), list.end()), list.end());
  return list.size() == 1 ? model::ValueOf(model, values.front())
                          : model::Measured{std::move(list)};
}

}  // namespace

bool SameValues(const ComparerContext& context, PropertyValues before, PropertyValues after) {
  if (before.size() == 1 && after.size() == 1)
    return SameValue(context, before.front(), after.front());
  if (std::max(before.size(), after.size()) > kMostRepeatsTried) {
    return std::equal(before.begin(), before.end(), after.begin(), after.end(),
                      [&](const model::Property& a, const model::Property& b) {
                        return SameValue(context, a, b);
                      });
  }
  const auto is_kept = [&](const model::Property& a) {
    return HasNoValue(a) || std::any_of(after.begin(), after.end(), [&](const model::Property& b) {
             return SameValue(context, a, b);
           });
  };
  const auto is_old = [&](const model::Property& b) {
    return HasNoValue(b) ||
           std::any_of(before.begin(), before.end(),
                       [&](const model::Property& a) { return SameValue(context, a, b); });
  };
  return std::all_of(before.begin(), before.end(), is_kept) &&
         std::all_of(after.begin(), after.end(), is_old);
}

Change PropertyChange(const Comparison& comparison, const model::Property& key,
                      PropertyValues before, PropertyValues after) {
  Difference difference = Difference::Of("", ValueOfAll(comparison.old_model, before),
                                         ValueOfAll(comparison.new_model, after));
  // Values that look alike differ in their types, or somewhere past what a description holds.
  if (difference.old_value == difference.new_value && !before.empty() && !after.empty()) {
    const auto typed = [](const model::Property& property, const Value& value) {
      const schema::Type* type = property.instance["NominalValue"].type();
      return Value::Record{
          {"class", type != nullptr ? std::string(type->name) : property.instance.class_name()},
          {"value", value}};
    };
    difference = {"", typed(before.front(), difference.old_value),
                  typed(after.front(), difference.new_value), difference.unit};
  }
  Change change =
      std::move(difference).ToChange(key.quantity ? ChangeKind::kQuantity : ChangeKind::kProperty);
  change.set = key.set;
  change.name = key.name;
  return change;
}

std::vector<Difference> DescriptiveDifferences(const ComparerContext& context,
                                               const model::Property& before,
                                               const model::Property& after) {
  constexpr std::size_t kMost = 4;
  if (after.instance.layout().role != step::Role::kResource ||
      before.instance.class_name() != after.instance.class_name() ||
      context.structure.Equal(before.instance, after.instance)) {
    return {};
  }
  return context.structure.Differences(before.instance, after.instance, kMost);
}

}  // namespace ifcrev::compare
