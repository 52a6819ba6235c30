#include <algorithm>
#include <array>

#include "base/strings.h"
#include "model/relationships.h"
#include "validate/object_rules.h"

namespace ifcrev::validate {
namespace {

struct Facility {
  std::string_view whole;
  std::string_view part;
};
constexpr auto kFacilities = std::to_array<Facility>({
    {"IfcBridge", "IfcBridgePart"},
    {"IfcRailway", "IfcRailwayPart"},
    {"IfcRoad", "IfcRoadPart"},
});

// The kind of facility that the entity is, or is a part of.
const Facility* FacilityOf(const schema::Entity& entity) {
  for (const Facility& facility : kFacilities) {
    if (entity.name == facility.whole || entity.name == facility.part) return &facility;
  }
  return nullptr;
}

// A part that fits any facility. Some release candidates have no other.
bool IsCommonPart(const schema::Entity& entity) {
  return entity.name == "IfcFacilityPart" || entity.name == "IfcFacilityPartCommon";
}

bool IsGoverned(const schema::Entity& entity) {
  return FacilityOf(entity) != nullptr || IsCommonPart(entity);
}

// The name under which the schema has the rule of a relationship: each of these has one.
std::string RuleOf(const schema::Schema& schema, std::string_view relationship) {
  const schema::Entity* entity = schema.FindEntity(relationship);
  return std::string(entity == nullptr || entity->rules.empty() ? "" : entity->rules[0].name);
}

int RankOf(step::Instance spatial) {
  const std::string composition = spatial["CompositionType"].literal();
  if (composition == "COMPLEX") return 2;
  return composition == "PARTIAL" ? 0 : 1;
}

// What is wrong with `part` being aggregated into `whole`; empty if nothing is.
std::string CompositionRemedy(const schema::Entity& part, const schema::Entity& whole) {
  const Facility* own = FacilityOf(part);
  const Facility* above = FacilityOf(whole);
  if (own != nullptr && part.name == own->whole) {
    if (whole.name == "IfcProject" || whole.name == "IfcSite" || &whole == &part) return {};
    return Cat("Aggregate it into the IfcProject, an IfcSite or another ", part.name, ".");
  }
  if (own != nullptr) {
    if (own == above || IsCommonPart(whole)) return {};
    return Cat("Aggregate it into an ", own->whole, " or another ", part.name, ".");
  }
  if (above == nullptr || IsCommonPart(part)) return {};
  if (whole.name == above->part && part.name == "IfcSpace") return {};
  if (part.IsA("IfcSpatialStructureElement")) return Cat("Make it an ", above->part, ".");
  return "Contain it with IfcRelContainedInSpatialStructure instead.";
}

Fault CompositionFault(std::string_view detail, std::string message, std::string remedy) {
  return {.kind = FaultKind::kComposition,
          .severity = Severity::kWarning,
          .rule = "SpatialComposition",
          .detail = std::string(detail),
          .message = std::move(message),
          .remedy = std::move(remedy)};
}

// Whether the object, or a whole or host above it, is in the spatial structure.
bool IsHeld(const model::CanonicalModel& model, model::ObjectId object) {
  for (; object != model::kNoObject; object = model.object(object).parent) {
    if (!model::Linked(model, object, "IfcRelContainedInSpatialStructure", true).empty())
      return true;
    if (!model.instance(object).IsA("IfcElement")) return false;
  }
  return false;
}

}  // namespace

void ObjectRules::CheckContainment(model::ObjectId object, const schema::Entity& entity) {
  const std::vector<step::Instance> containers =
      model::Linked(model_, object, "IfcRelContainedInSpatialStructure", true);
  if (containers.empty()) return;
  if (containers.size() > 1) {
    faults_.push_back(
        {.kind = FaultKind::kContainment,
         .rule = std::string(kOneContainerRule),
         .attribute = std::string(kOneContainerRule),
         .message = Cat(ClassOf(object), " is contained in the spatial structure more than once."),
         .remedy = "Keep one container, and reference it in the others with "
                   "IfcRelReferencedInSpatialStructure."});
  }
  if (entity.IsA("IfcSpatialStructureElement")) {
    std::string rule = RuleOf(schema_, "IfcRelContainedInSpatialStructure");
    if (rule.empty()) return;
    faults_.push_back({.kind = FaultKind::kContainment,
                       .rule = std::move(rule),
                       .detail = "contained",
                       .message = Cat(ClassOf(object),
                                      " is a spatial structure element, which "
                                      "IfcRelContainedInSpatialStructure may not contain."),
                       .remedy = "Make it a part of its container with IfcRelAggregates."});
    return;
  }
  if (entity.IsA("IfcElement") || entity.IsA("IfcAnnotation") ||
      entity.IsA("IfcPositioningElement"))
    return;
  for (const step::Instance container : containers) {
    const schema::Entity* holder = EntityOf(container);
    if (holder == nullptr || !IsGoverned(*holder)) continue;
    faults_.push_back(
        {.kind = FaultKind::kContainment,
         .severity = Severity::kWarning,
         .rule = "SpatialContainment",
         .detail = "no element",
         .message = Cat(ClassOf(object), " is contained in an ", container.class_name(),
                        ", which holds only elements, annotations and positioning elements."),
         .remedy = "Nest it in the object that it belongs to, or only reference it."});
  }
}

void ObjectRules::CheckReferences(model::ObjectId object, const schema::Entity& entity) {
  if (model::Linked(model_, object, "IfcRelReferencedInSpatialStructure", true).empty()) return;
  if (entity.IsA("IfcElement") && !IsHeld(model_, object)) {
    faults_.push_back(
        {.kind = FaultKind::kUncontained,
         .severity = Severity::kWarning,
         .rule = "ReferencedButNotContained",
         .message = Cat(ClassOf(object),
                        " is referenced in the spatial structure but "
                        "contained nowhere, itself or through its whole."),
         .remedy =
             "Contain it in one spatial element: many programs show only what is contained."});
  }
  if (!entity.IsA("IfcSpatialStructureElement")) return;
  std::string rule = RuleOf(schema_, "IfcRelReferencedInSpatialStructure");
  if (rule.empty() || (rule == "AllowedRelatedElements" && entity.IsA("IfcSpace"))) return;
  faults_.push_back({.kind = FaultKind::kContainment,
                     .rule = std::move(rule),
                     .detail = "referenced",
                     .message = Cat(ClassOf(object),
                                    " is a spatial structure element, which "
                                    "IfcRelReferencedInSpatialStructure may not reference in ",
                                    schema_.name(), "."),
                     .remedy = "Remove the reference, or make it a part with IfcRelAggregates."});
}

void ObjectRules::CheckComposition(model::ObjectId object, const schema::Entity& entity) {
  const step::Instance instance = model_.instance(object);
  const std::vector<step::Instance> wholes =
      model::Linked(model_, object, "IfcRelAggregates", true);
  for (const step::Instance whole : wholes) {
    const schema::Entity* above = EntityOf(whole);
    if (above == nullptr) continue;
    if (std::string remedy = CompositionRemedy(entity, *above); !remedy.empty()) {
      faults_.push_back(CompositionFault(
          "whole", Cat(ClassOf(object), " should not be a part of an ", whole.class_name(), "."),
          std::move(remedy)));
    } else if (above == &entity && IsGoverned(entity) && RankOf(whole) <= RankOf(instance)) {
      faults_.push_back(CompositionFault(
          "rank",
          Cat(ClassOf(object), " is a part of an ", whole.class_name(),
              " whose CompositionType is not higher than its own."),
          "Set CompositionType so that COMPLEX holds ELEMENT, and ELEMENT holds PARTIAL."));
    }
  }
  if (!IsGoverned(entity)) return;
  if (wholes.empty()) {
    faults_.push_back(CompositionFault("none", Cat(ClassOf(object), " is a part of nothing."),
                                       "Add it to the spatial structure with IfcRelAggregates."));
  }
  const step::Instance placement = instance.Follow("ObjectPlacement");
  if (placement && !placement.IsA("IfcLocalPlacement") && !placement.IsA("IfcLinearPlacement")) {
    faults_.push_back(
        {.kind = FaultKind::kPlacement,
         .severity = Severity::kWarning,
         .rule = "FacilityPlacement",
         .attribute = "ObjectPlacement",
         .message = Cat(ClassOf(object), " is placed by an ", placement.class_name(), "."),
         .remedy = "Use an IfcLocalPlacement or an IfcLinearPlacement."});
  }
}

}  // namespace ifcrev::validate
