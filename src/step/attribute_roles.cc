#include "step/attribute_roles.h"

#include <algorithm>
#include <array>

namespace ifcrev::step {
namespace {

struct QualifiedAttribute {
  Symbol entity;
  Symbol attribute;
};

// Resources that nothing refers to, and the attribute that names what each is about. The schemas
// cannot tell these from any other reference that has an inverse.
constexpr auto kInverseResources = std::to_array<QualifiedAttribute>({
    {"IfcStyledItem", "Item"},
    {"IfcPresentationLayerAssignment", "AssignedItems"},
    {"IfcShapeAspect", "PartOfProductDefinitionShape"},
    {"IfcIndexedColourMap", "MappedTo"},
    {"IfcIndexedTextureMap", "MappedTo"},
    {"IfcTextureMap", "MappedTo"},
    {"IfcMaterialDefinitionRepresentation", "RepresentedMaterial"},
    {"IfcMaterialProperties", "Material"},
    {"IfcMaterialClassificationRelationship", "ClassifiedMaterial"},
    {"IfcMaterialRelationship", "RelatingMaterial"},
    {"IfcProfileProperties", "ProfileDefinition"},
    {"IfcExternalReferenceRelationship", "RelatedResourceObjects"},
    {"IfcResourceApprovalRelationship", "RelatedResourceObjects"},
    {"IfcResourceConstraintRelationship", "RelatedResourceObjects"},
    {"IfcPropertyConstraintRelationship", "RelatedProperties"},
    {"IfcPropertyDependencyRelationship", "DependantProperty"},
    {"IfcApprovalPropertyRelationship", "ApprovedProperties"},
    {"IfcApprovalRelationship", "RelatingApproval"},
    {"IfcApprovalActorRelationship", "Approval"},
    {"IfcAppliedValueRelationship", "ComponentOfTotal"},
    {"IfcReferencesValueDocument", "ReferencingValues"},
    {"IfcConstraintRelationship", "RelatingConstraint"},
    {"IfcConstraintAggregationRelationship", "RelatingConstraint"},
    {"IfcConstraintClassificationRelationship", "ClassifiedConstraint"},
    {"IfcClassificationItemRelationship", "RelatedItems"},
    {"IfcDocumentInformationRelationship", "RelatingDocument"},
    {"IfcOrganizationRelationship", "RelatingOrganization"},
    {"IfcCurrencyRelationship", "RelatingMonetaryUnit"},
    {"IfcTimeSeriesReferenceRelationship", "ReferencedTimeSeries"},
    {"IfcDraughtingCalloutRelationship", "RelatingDraughtingCallout"},
    {"IfcWellKnownText", "CoordinateReferenceSystem"},
});

// The LISTs whose members each say what they are, or are summed, so that their order means nothing.
constexpr auto kUnorderedLists = std::to_array<QualifiedAttribute>({
    {"IfcPropertyEnumeratedValue", "EnumerationValues"},
    {"IfcPropertyEnumeration", "EnumerationValues"},
    {"IfcGrid", "UAxes"},
    {"IfcGrid", "VAxes"},
    {"IfcGrid", "WAxes"},
    {"IfcCostItem", "CostQuantities"},
    {"IfcPerson", "Roles"},
    {"IfcPerson", "Addresses"},
    {"IfcOrganization", "Roles"},
    {"IfcOrganization", "Addresses"},
    {"IfcPersonAndOrganization", "Roles"},
    {"IfcTelecomAddress", "TelephoneNumbers"},
    {"IfcTelecomAddress", "FacsimileNumbers"},
    {"IfcTelecomAddress", "ElectronicMailAddresses"},
    {"IfcTelecomAddress", "MessagingIDs"},
    {"IfcRecurrencePattern", "TimePeriods"},
    {"IfcTimeSeriesSchedule", "ApplicableDates"},
    {"IfcObjective", "BenchmarkValues"},
    {"IfcConstraintAggregationRelationship", "RelatedConstraints"},
    {"IfcReinforcementDefinitionProperties", "ReinforcementSectionDefinitions"},
    {"IfcSoundProperties", "SoundValues"},
});

bool IsAmong(std::span<const QualifiedAttribute> attributes, const Layout& layout,
             Symbol attribute) {
  return std::any_of(attributes.begin(), attributes.end(), [&](const QualifiedAttribute& listed) {
    return attribute == listed.attribute && layout.IsA(listed.entity);
  });
}

bool IsDerived(const Layout& layout, Symbol attribute) {
  for (const schema::Entity* entity = layout.basis; entity != nullptr; entity = entity->supertype) {
    for (const std::string_view name : entity->derived) {
      if (Symbol(name) == attribute) return true;
    }
  }
  return false;
}

bool IsLabel(const Layout& layout, Symbol attribute) {
  // A space boundary's name and description give its level.
  if (layout.role != Role::kRelationship || layout.IsA("IfcRelSpaceBoundary")) return false;
  // A connection's description says how it is made: mitred, screwed, glued.
  return attribute == "Name" ||
         (attribute == "Description" && !layout.IsA("IfcRelConnectsElements"));
}

Role RoleOf(const Layout& layout) {
  if (layout.IsA("IfcObjectDefinition")) return Role::kObject;
  if (layout.IsA("IfcRelationship")) return Role::kRelationship;
  if (layout.IsA("IfcRoot")) return Role::kPropertyDefinition;
  return layout.IsA("IfcRepresentationContext") ? Role::kContext : Role::kResource;
}

AttributeRole AttributeRoleOf(const Layout& layout, Symbol attribute) {
  if (layout.IsA("IfcRoot")) {
    if (attribute == "GlobalId") return AttributeRole::kGlobalId;
    if (attribute == "OwnerHistory") return AttributeRole::kOwnerHistory;
    return IsLabel(layout, attribute) ? AttributeRole::kLabel : AttributeRole::kValue;
  }
  if (IsDerived(layout, attribute)) return AttributeRole::kDerived;
  return IsAmong(kInverseResources, layout, attribute) ? AttributeRole::kDescribes
                                                       : AttributeRole::kValue;
}

// The attribute with the prefix that can hold an instance: others, such as RelatingPriorities,
// are the relationship's own data.
std::size_t FindEnd(const Layout& layout, std::string_view prefix) {
  for (std::size_t i = 0; i < layout.slots.size(); ++i) {
    const schema::Attribute* attribute = layout.slots[i].declared;
    if (attribute == nullptr || !attribute->name.starts_with(prefix)) continue;
    const schema::Type* type = attribute->type.type;
    if (attribute->type.entity != nullptr ||
        (type != nullptr && type->kind == schema::Type::Kind::kSelect))
      return i;
  }
  return layout.slots.size();
}

void AssignEnds(Layout& layout) {
  constexpr std::size_t kRootAttributes = 4;
  const std::size_t count = layout.slots.size();
  layout.relating = FindEnd(layout, "Relating");
  layout.related = FindEnd(layout, "Related");
  // Most relationships have their ends first, so that is the guess for one of an unknown class.
  if (layout.relating == count && layout.related == count && count >= kRootAttributes + 2) {
    layout.relating = kRootAttributes;
    layout.related = kRootAttributes + 1;
  }
}

}  // namespace

void AssignRoles(Layout& layout) {
  layout.role = RoleOf(layout);
  if (layout.role == Role::kRelationship) AssignEnds(layout);
  for (Slot& slot : layout.slots) {
    slot.role = AttributeRoleOf(layout, slot.symbol);
    slot.has_default = layout.role == Role::kObject && slot.symbol == "CompositionType";
    if (IsAmong(kUnorderedLists, layout, slot.symbol)) slot.unordered |= 1;
  }
}

bool IsUnorderedList(const Slot& slot) {
  return (slot.unordered & 1) != 0 && slot.declared != nullptr &&
         !slot.declared->type.levels.empty() &&
         slot.declared->type.levels.front().kind == schema::Aggregate::kList;
}

}  // namespace ifcrev::step
