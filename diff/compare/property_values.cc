#include "compare/property_values.h"

#include <algorithm>
#include <optional>

#include "base/strings.h"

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

// The first place where two lists of values differ, for when that is past what a description holds.
std::optional<Difference> FirstDifferentMember(const Comparison& comparison,
                                               const model::Property& before,
                                               const model::Property& after) {
  for (const step::Slot* slot : model::ValueSlots(after)) {
    const std::size_t old_slot = before.instance.layout().Find(slot->symbol);
    const step::Parameter a = before.instance[slot->symbol];
    const step::Parameter b = after.instance[slot->symbol];
    std::size_t position = 0;
    for (auto old = a.begin(), now = b.begin(); old != a.end() && now != b.end(); ++old, ++now) {
      Difference difference =
          Difference::Of(Cat(slot->name, "[", ++position, "]"),
                         model::Describe(comparison.old_model, before.instance,
                                         before.instance.layout().slots[old_slot], *old),
                         model::Describe(comparison.new_model, after.instance, *slot, *now));
      if (difference.old_value != difference.new_value) return difference;
    }
  }
  return std::nullopt;
}

bool HasText(step::Instance property) {
  return property["NominalValue"].inner().kind() == step::Parameter::Kind::kString;
}

Value UnitSymbolOf(step::Instance property) {
  const step::Instance unit = property.Follow("Unit");
  return unit ? Value(model::ScaleOfUnit(unit).symbol) : Value();
}

Value DescriptionValue(step::Instance property) {
  std::string text = model::DescriptionOf(property);
  return text.empty() ? Value() : Value(std::move(text));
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
    difference =
        FirstDifferentMember(comparison, before.front(), after.front())
            .value_or(Difference{"", typed(before.front(), difference.old_value),
                                 typed(after.front(), difference.new_value), difference.unit});
  }
  Change change =
      std::move(difference).ToChange(key.quantity ? ChangeKind::kQuantity : ChangeKind::kProperty);
  change.set = key.set;
  change.name = key.name;
  return change;
}

std::optional<Difference> DescriptionDifference(const model::Property& before,
                                                const model::Property& after) {
  // That of a predefined set is one of its values.
  if (after.instance.layout().role != step::Role::kResource) return std::nullopt;
  Difference difference = {"Description", DescriptionValue(before.instance),
                           DescriptionValue(after.instance)};
  if (difference.old_value == difference.new_value) return std::nullopt;
  return difference;
}

std::vector<Difference> DescriptiveDifferences(const ComparerContext& context,
                                               const model::Property& before,
                                               const model::Property& after) {
  constexpr std::size_t kMost = 4;
  const step::Instance a = before.instance;
  const step::Instance b = after.instance;
  if (a.layout().role != step::Role::kResource || b.layout().role != step::Role::kResource)
    return {};
  std::vector<Difference> found;
  if (a.class_name() != b.class_name()) {
    if (auto description = DescriptionDifference(before, after))
      found.push_back(*std::move(description));
  } else if (!context.structure.Equal(a, b)) {
    found = context.structure.Differences(a, b, kMost);
  }
  // The unit of a number is part of the number.
  if (HasText(a) && HasText(b) && UnitSymbolOf(a) != UnitSymbolOf(b))
    found.push_back({"Unit", UnitSymbolOf(a), UnitSymbolOf(b)});
  return found;
}

}  // namespace ifcrev::compare
