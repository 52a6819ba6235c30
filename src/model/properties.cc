#include "model/properties.h"

#include <algorithm>
#include <tuple>

namespace ifcrev::model {
namespace {

// Complex properties are opened this far. A deeper one is a value like any other.
constexpr int kDeepestComplex = 4;
constexpr std::size_t kMostProperties = 1'000'000;

std::vector<step::Instance> MembersOf(step::Instance holder) {
  if (holder.IsA("IfcElementQuantity")) return holder.FollowAll("Quantities");
  return holder.FollowAll(holder.IsA("IfcPhysicalComplexQuantity") ? step::Symbol("HasQuantities")
                                                                   : step::Symbol("HasProperties"));
}

void AppendMembers(step::Instance holder, const Property& outer, int depth,
                   std::vector<Property>& out) {
  for (const step::Instance member : MembersOf(holder)) {
    Property property = {outer.set, outer.name + member["Name"].text(), outer.quantity, member,
                         outer.instance};
    const bool complex =
        member.IsA("IfcComplexProperty") || member.IsA("IfcPhysicalComplexQuantity");
    if (complex && !member.references().empty() && depth < kDeepestComplex &&
        out.size() < kMostProperties) {
      property.name += '.';
      AppendMembers(member, property, depth + 1, out);
    } else {
      out.push_back(std::move(property));
    }
  }
}

auto KeyOf(const Property& property) {
  return std::tie(property.set, property.name, property.quantity);
}

}  // namespace

bool ByName(const Property& a, const Property& b) { return KeyOf(a) < KeyOf(b); }

std::vector<step::Instance> PropertySets(const CanonicalModel& model, ObjectId object) {
  std::vector<step::Instance> sets = model.instance(object).FollowAll("HasPropertySets");
  for (const Link& link : model.links(object)) {
    if (link.facet == Facet::kProperties && link.related) sets.push_back(model.table()[link.other]);
  }
  return sets;
}

std::string SetName(step::Instance set) {
  std::string name = set["Name"].text();
  // Exporters name predefined sets after the type that holds them, or not at all.
  return name.empty() || IsPredefinedSet(set) ? set.class_name() : name;
}

bool IsPredefinedSet(step::Instance set) {
  return !set.IsA("IfcPropertySet") && !set.IsA("IfcElementQuantity");
}

void AppendProperties(step::Instance set, std::vector<Property>& out) {
  const Property outer = {.set = SetName(set), .quantity = set.IsA("IfcElementQuantity")};
  if (!IsPredefinedSet(set)) return AppendMembers(set, outer, 0, out);
  auto slot = set.layout().slots.begin();
  for (const step::Parameter value : set.parameters()) {
    if (value && slot->role == step::AttributeRole::kValue)
      out.push_back({outer.set, slot->name, false, set});
    ++slot;
  }
}

std::vector<Property> PropertiesOf(std::span<const step::Instance> sets) {
  std::vector<Property> properties;
  for (const step::Instance set : sets) AppendProperties(set, properties);
  const auto full_key = [](const Property& p) { return std::pair(KeyOf(p), p.instance.hash()); };
  std::sort(properties.begin(), properties.end(),
            [&](const Property& a, const Property& b) { return full_key(a) < full_key(b); });
  properties.erase(
      std::unique(properties.begin(), properties.end(),
                  [&](const Property& a, const Property& b) { return full_key(a) == full_key(b); }),
      properties.end());
  return properties;
}

std::vector<Property> OwnProperties(const CanonicalModel& model, ObjectId object) {
  return PropertiesOf(PropertySets(model, object));
}

std::vector<Property> EffectiveProperties(const CanonicalModel& model, ObjectId object) {
  std::vector<Property> properties = OwnProperties(model, object);
  const ObjectId type = model.object(object).type;
  if (type == kNoObject) return properties;
  const auto own = static_cast<std::ptrdiff_t>(properties.size());
  for (Property& inherited : OwnProperties(model, type)) {
    if (!std::binary_search(properties.begin(), properties.begin() + own, inherited, ByName))
      properties.push_back(std::move(inherited));
  }
  std::inplace_merge(properties.begin(), properties.begin() + own, properties.end(), ByName);
  return properties;
}

std::vector<const step::Slot*> ValueSlots(const Property& property) {
  const step::Instance instance = property.instance;
  std::vector<const step::Slot*> slots;
  for (const step::Slot& slot : instance.layout().slots) {
    const bool is_value = instance.layout().role == step::Role::kPropertyDefinition
                              ? slot.name == property.name
                              : slot.symbol != "Name" && slot.symbol != "Description" &&
                                    slot.symbol != "Specification" && slot.symbol != "Formula" &&
                                    slot.symbol != "EnumerationReference" &&
                                    slot.symbol != "UsageName" && !IsUnitSlot(instance, slot);
    if (is_value) slots.push_back(&slot);
  }
  return slots;
}

std::string DescriptionOf(step::Instance property) {
  return property["Description"].text() + property["Specification"].text();
}

Measured ValueOf(const CanonicalModel& model, const Property& property) {
  const std::vector<const step::Slot*> slots = ValueSlots(property);
  if (slots.size() == 1) return Describe(model, property.instance, slots.front()->symbol);
  Value::Record record;
  for (const step::Slot* slot : slots) {
    Value value = Describe(model, property.instance, slot->symbol).Nested();
    if (!value.is_null()) record.push_back({slot->name, std::move(value)});
  }
  return {record.empty() ? Value() : Value(std::move(record))};
}

}  // namespace ifcrev::model
