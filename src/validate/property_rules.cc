#include "base/strings.h"
#include "model/properties.h"
#include "validate/object_rules.h"

namespace ifcrev::validate {
namespace {

Fault SetFault(FaultKind kind, std::string attribute, std::string message, std::string remedy) {
  return {.kind = kind,
          .severity = kind == FaultKind::kUnknownSet ? Severity::kInfo : Severity::kWarning,
          .rule = kind == FaultKind::kUnknownProperty ? "StandardProperty" : "StandardPropertySet",
          .attribute = std::move(attribute),
          .message = std::move(message),
          .remedy = std::move(remedy)};
}

std::string ClassesText(const StandardSet& standard) {
  constexpr std::size_t kMostShown = 4;
  std::string text;
  for (std::size_t i = 0; i < standard.classes.size(); ++i) {
    if (i == kMostShown) return Cat(text, " and ", standard.classes.size() - i, " more");
    Append(text, i == 0 ? "" : ", ", standard.classes[i]->name);
  }
  return text;
}

}  // namespace

void ObjectRules::CheckPropertySets(model::ObjectId object, const schema::Entity& entity) {
  for (const step::Instance set : model::PropertySets(model_, object)) {
    const std::string name = model::SetName(set);
    if (!HasReservedPrefix(name)) continue;
    const auto [known, is_new] = standard_sets_.try_emplace(name);
    if (is_new) known->second = FindStandardSet(schema_, name);
    if (!known->second) {
      faults_.push_back(SetFault(
          FaultKind::kUnknownSet, name,
          Cat(ClassOf(object), " has ", name, ", which is not a standard set of ", schema_.name(),
              "."),
          "Move its values to a standard set, or rename it: Pset_ and Qto_ are reserved."));
      continue;
    }
    const StandardSet& standard = *known->second;
    // In IFC2X3 many sets name only a type, whose occurrences have a general class.
    const model::ObjectId type = model_.object(object).type;
    const schema::Entity* typed_as =
        type == model::kNoObject ? nullptr : EntityOf(model_.instance(type));
    if (!standard.AppliesTo(entity) && (typed_as == nullptr || !standard.AppliesTo(*typed_as))) {
      faults_.push_back(SetFault(FaultKind::kMisplacedSet, name,
                                 Cat(ClassOf(object), " has ", name, ", which in ", schema_.name(),
                                     " applies to ", ClassesText(standard), "."),
                                 "Change the object's class, or move the values to another set."));
    }
    CheckPropertyNames(object, set, name, standard);
  }
}

void ObjectRules::CheckPropertyNames(model::ObjectId object, step::Instance set,
                                     const std::string& name, const StandardSet& standard) {
  const bool quantities = set.IsA("IfcElementQuantity");
  for (const step::Instance member :
       quantities ? set.FollowAll("Quantities") : set.FollowAll("HasProperties")) {
    const std::string property = member["Name"].text();
    if (standard.Has(property)) continue;
    faults_.push_back(
        SetFault(FaultKind::kUnknownProperty, name,
                 Cat(ClassOf(object), " has properties that the standard ", name, " lacks in ",
                     schema_.name()),
                 "Use the set's own names, or move the values to a set of your own."));
    faults_.back().detail = property;
  }
}

}  // namespace ifcrev::validate
