// The kinds `class` and `attribute`, and the resources that an attribute reaches.
#include "compare/facet_comparers.h"
#include "compare/georeference.h"
#include "model/facets.h"
#include "model/parts.h"

namespace ifcrev::compare {
namespace {

// A value that an occurrence takes from its type unless it has its own.
struct InheritedAttribute {
  step::Symbol on_occurrence;
  step::Symbol on_type;
};

const InheritedAttribute* FindInherited(const step::Slot& slot) {
  static constexpr InheritedAttribute kPredefinedType = {"PredefinedType", "PredefinedType"};
  static constexpr InheritedAttribute kUserDefinedType = {"ObjectType", "ElementType"};
  if (slot.symbol == "PredefinedType") return &kPredefinedType;
  return slot.symbol == "ObjectType" || slot.symbol == "ElementType" ? &kUserDefinedType : nullptr;
}

// Empty where the attribute defines nothing.
std::string DefinedText(step::Parameter value) {
  const std::string literal = value.literal();
  return literal == "NOTDEFINED" ? "" : literal + value.text();
}

std::string InheritedText(const model::CanonicalModel& model, model::ObjectId object,
                          const InheritedAttribute& attribute) {
  const model::ObjectId type = model.object(object).type;
  return type == model::kNoObject ? "" : DefinedText(model.instance(type)[attribute.on_type]);
}

InheritedValueState InheritedStateOf(const Comparison& comparison, ObjectPair pair,
                                     const InheritedAttribute& attribute) {
  const std::string before =
      DefinedText(comparison.old_model.instance(pair.old_object)[attribute.on_occurrence]);
  const std::string after =
      DefinedText(comparison.new_model.instance(pair.new_object)[attribute.on_occurrence]);
  return {
      !before.empty(), !after.empty(),
      (before.empty() ? InheritedText(comparison.old_model, pair.old_object, attribute) : before) ==
          (after.empty() ? InheritedText(comparison.new_model, pair.new_object, attribute)
                         : after)};
}

Change ChangeOf(const step::Slot& slot, Difference difference, step::Instance target) {
  if (difference.path == slot.name) {
    Change change = std::move(difference).ToChange(ChangeKind::kAttribute);
    std::swap(change.name, change.path);
    return change;
  }
  // An amount is a value like a property's, and its cost value is the set.
  if (constexpr std::string_view kAmount = ".AppliedValue"; difference.path.ends_with(kAmount)) {
    Change change = std::move(difference).ToChange(ChangeKind::kProperty);
    change.set = change.path.substr(0, change.path.size() - kAmount.size());
    change.name = kAmount.substr(1);
    change.path.clear();
    return change;
  }
  const bool shapes = target.IsA("IfcRepresentationItem") ||
                      target.IsA("IfcAlignmentParameterSegment") ||
                      (target.IsA("IfcGridAxis") && !difference.path.ends_with(".AxisTag"));
  return std::move(difference).ToChange(shapes ? ChangeKind::kGeometry : ChangeKind::kResource);
}

void ReportAttribute(const ComparerContext& context, ObjectPair pair, const step::Slot& slot,
                     Change change, Findings& findings) {
  const Comparison& comparison = context.comparison;
  const InheritedAttribute* inherited = FindInherited(slot);
  if (comparison.new_model.instance(pair.new_object).IsA("IfcTypeObject")) {
    const std::vector<ObjectPair> occurrences = context.type_occurrences.Occurrences(pair);
    return context.type_occurrences.Report(
        std::move(change), occurrences,
        [&](std::size_t i) {
          return inherited != nullptr ? InheritedStateOf(comparison, occurrences[i], *inherited)
                                      : InheritedValueState();
        },
        findings);
  }
  const bool typed = comparison.old_model.object(pair.old_object).type != model::kNoObject ||
                     comparison.new_model.object(pair.new_object).type != model::kNoObject;
  if (inherited != nullptr && typed &&
      InheritedStateOf(comparison, pair, *inherited).same_effective_value) {
    return findings.Ignore(reason::kMovedToType);
  }
  findings.changes.push_back(std::move(change));
}

}  // namespace

void CompareAttributes(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  const Comparison& comparison = context.comparison;
  const Decoded before(comparison.old_model.instance(pair.old_object));
  const Decoded after(comparison.new_model.instance(pair.new_object));
  bool differs = before.instance.class_name() != after.instance.class_name();
  if (differs) {
    findings.changes.push_back({.kind = ChangeKind::kClass,
                                .old_value = before.instance.class_name(),
                                .new_value = after.instance.class_name()});
  }
  const auto is_attribute = [](const model::CanonicalModel& model, const Decoded& object,
                               const SlotSide& side) {
    return side.slot != nullptr && object[side] &&
           model::FacetOfAttribute(object.instance, *side.slot, model.parts().project) ==
               model::Facet::kAttributes;
  };
  const LayoutPair& layouts = context.structure.equality().Layouts(before.instance, after.instance);
  for (const SlotPair& slots : layouts.slots) {
    if (!is_attribute(comparison.old_model, before, slots.old_side) &&
        !is_attribute(comparison.new_model, after, slots.new_side))
      continue;
    const step::Slot& slot = slots.slot();
    if (IsGeoreferenceAttribute(comparison, pair, slot)) {
      differs = true;
      continue;
    }
    if (SameSiteCoordinate(comparison, pair, slot)) continue;
    for (Difference& difference :
         context.structure.Differences({before.instance, after.instance, layouts, slots},
                                       before[slots.old_side], after[slots.new_side])) {
      differs = true;
      ReportAttribute(context, pair, slot,
                      ChangeOf(slot, std::move(difference), after.instance.Follow(slot.symbol)),
                      findings);
    }
  }
  if (!differs) findings.Ignore(context.structure.ReasonForEqual());
}

}  // namespace ifcrev::compare
