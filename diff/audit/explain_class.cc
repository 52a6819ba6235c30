#include <algorithm>
#include <array>

#include "audit/class_advice.h"
#include "audit/explain.h"
#include "base/strings.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "validate/class_map.h"

namespace ifcrev::audit {
namespace {

// Whether `after` says less than `before` did.
bool IsDowngrade(const schema::Entity& before, const schema::Entity& after,
                 const schema::Schema& target) {
  if (IsProxy(after.name)) return !IsProxy(before.name);
  for (const schema::Entity* above = before.supertype; above != nullptr; above = above->supertype) {
    if (schema::Counterpart(*above, target) == &after) return true;
  }
  const schema::Replacement replacement = schema::ReplacementOf(before, target);
  return !schema::IsCurrent(before, target) && replacement.generalizes &&
         replacement.successors[0] == &after;
}

FindingDraft Downgraded(const schema::Entity& before, const schema::Entity& after,
                        const schema::Schema& target) {
  const std::string fell = Cat(before.name, " fell to ", after.name);
  FindingDraft draft;
  if (schema::IsCurrent(before, target)) {
    draft = Lost(true, "", Cat(fell, ", although ", target.name(), " has that class."),
                 Cat("Export it as ", schema::Counterpart(before, target)->name, "."));
  } else if (const schema::Replacement replacement = schema::ReplacementOf(before, target);
             !replacement.generalizes && !replacement.successors.empty()) {
    draft =
        Lost(true, "", Cat(fell, ", although ", target.name(), " has a successor to that class."),
             SuccessorAdvice(before, target));
  } else {
    draft = Lost(false, "", Cat(fell, ", as ", target.name(), " does not offer that class."),
                 "Check that ObjectType, or on a type ElementType, says what it is.");
  }
  draft.code = code::kClassDowngraded;
  return draft;
}

// Whether an object of the old class can have been used in place of one of the new.
bool AreRelatedClasses(const schema::Entity& before, const schema::Entity& after) {
  constexpr std::array<std::string_view, 5> kSupertypes = {
      "IfcElement", "IfcSpatialStructureElement", "IfcTypeObject", "IfcGroup", "IfcProcess"};
  return (IsProxy(before.name) && after.IsA("IfcProduct")) || after.IsA(before.name) ||
         (before.IsA("IfcElementAssembly") && after.IsA("IfcFacilityPart")) ||
         std::any_of(kSupertypes.begin(), kSupertypes.end(), [&](std::string_view supertype) {
           return before.IsA(supertype) && after.IsA(supertype);
         });
}

}  // namespace

bool IsProxy(std::string_view class_name) {
  return schema::Lists("IfcProxy IfcBuildingElementProxy IfcBuildingElementProxyType", class_name);
}

FindingDraft ExplainClass(const MigratedObject& object) {
  const schema::Schema& source = object.pair.old_schema();
  const schema::Schema& target = object.pair.new_schema();
  const std::string became = Cat(object.before.class_name(), " became ", object.class_name());
  const schema::Entity* before = validate::OwnEntity(object.before.layout());
  const schema::Entity* after = object.after.layout().entity;
  if (before == nullptr || after == nullptr) return Unexplained("", Cat(became, "."));

  const bool crosses = &source != &target;
  if (crosses && schema::Becomes(*before, *after, target)) {
    return Migrated("", Cat(became, ", which takes its place in ", target.name(), "."));
  }
  if (IsDowngrade(*before, *after, target) && !schema::Becomes(*before, *after, target)) {
    return Downgraded(*before, *after, target);
  }
  if (crosses && !schema::IsCurrent(*after, source) && AreRelatedClasses(*before, *after)) {
    return Migrated("", Cat(became, ", which ", source.name(), " did not offer."));
  }
  if (crosses && !schema::IsCurrent(*before, target) && AreRelatedClasses(*before, *after)) {
    return Migrated("", Cat(became, ", as ", target.name(), " does not offer that class."));
  }
  return Unexplained("", Cat(became, "."));
}

}  // namespace ifcrev::audit
