#include <algorithm>
#include <cmath>

#include "absl/strings/match.h"
#include "model/describe.h"
#include "model/dimensions.h"

namespace ifcrev::model {
namespace {

bool IsMapCoordinate(const step::Slot& slot) {
  return slot.symbol == "Eastings" || slot.symbol == "Northings" ||
         slot.symbol == "OrthogonalHeight";
}

// Whether a map conversion's Scale turns the project's lengths into metres, give or take the
// distortion of the projection.
bool ConvertsToMetres(step::Instance conversion, const Scale& length) {
  constexpr double kMostDistortion = 0.01;
  return std::abs(conversion["Scale"].real(1) / length.factor - 1) < kMostDistortion;
}

// The unit that an instance gives the values in one of its attributes.
step::Instance OwnUnit(step::Instance owner, const step::Slot& slot) {
  if (slot.symbol == "ValueComponent") return owner.Follow("UnitComponent");
  if (slot.symbol == "DefiningValues") return owner.Follow("DefiningUnit");
  if (slot.symbol == "DefinedValues") return owner.Follow("DefinedUnit");
  if (owner.IsA("IfcPropertyEnumeratedValue"))
    return owner.Follow("EnumerationReference").Follow("Unit");
  if (IsMapCoordinate(slot)) return owner.Follow("TargetCRS").Follow("MapUnit");
  const bool is_value = slot.name.ends_with("Value") || slot.name.ends_with("Values");
  return is_value ? owner.Follow("Unit") : step::Instance();
}

// IFC has one type for a temperature and for the difference of two, so only a name tells.
bool IsTemperatureDifference(step::Instance owner, const step::Slot& slot) {
  if (slot.name.starts_with("DeltaT")) return true;
  if (!owner.IsA("IfcProperty")) return false;
  const std::string name = owner["Name"].text();
  return absl::StrContains(name, "Delta") || absl::StrContains(name, "Difference");
}

Scale ScaleInUnit(const CanonicalModel& model, step::Instance unit, const Scale& usual) {
  Scale scale = ScaleOfUnit(unit);
  scale.own = true;
  // The value's type or the unit's gives the SI unit its usual name, unless the unit measures
  // something else.
  const Scale& named =
      usual.si.empty() ? model.units().OfUnitType(unit["UnitType"].literal()) : usual;
  if (!named.si.empty() && (scale.si.empty() || SameDimensions(scale.si, named.si))) {
    scale.si = named.si;
    scale.kind = named.kind;
  }
  if (usual.kind == Scale::Kind::kMoney) scale.kind = usual.kind;
  return scale;
}

Scale ScaleOfType(const CanonicalModel& model, step::Instance owner, const step::Slot& slot,
                  const schema::Type* type) {
  const Scale& usual = model.units().Of(type);
  const step::Instance unit = OwnUnit(owner, slot);
  if (!unit && IsMapCoordinate(slot) && ConvertsToMetres(owner, usual)) {
    return {.kind = usual.kind, .si = usual.si, .symbol = usual.si};
  }
  Scale scale = unit ? ScaleInUnit(model, unit, usual) : usual;
  if (scale.si == "K" && IsTemperatureDifference(owner, slot)) {
    scale.offset = 0;
    scale.si = "ΔK";
  }
  return scale;
}

}  // namespace

bool MayGiveUnits(const step::Layout& layout) {
  return std::any_of(layout.slots.begin(), layout.slots.end(), [](const step::Slot& slot) {
    return slot.name.find("Unit") != std::string::npos || slot.symbol == "EnumerationReference" ||
           slot.symbol == "TargetCRS";
  });
}

bool IsUnitSlot(step::Instance owner, const step::Slot& slot) {
  if (slot.symbol == "Unit")
    return owner.IsA("IfcProperty") || owner.IsA("IfcPhysicalQuantity") ||
           owner.IsA("IfcPropertyEnumeration");
  return slot.symbol == "UnitComponent" || slot.symbol == "DefiningUnit" ||
         slot.symbol == "DefinedUnit";
}

Scale ScaleOf(const CanonicalModel& model, step::Instance owner, const step::Slot& slot) {
  if (slot.symbol == "Precision" && owner.layout().role == step::Role::kContext)
    return model.units().length();
  return ScaleOfType(model, owner, slot,
                     slot.declared != nullptr ? slot.declared->type.type : nullptr);
}

Scale ScaleOf(const CanonicalModel& model, step::Instance owner, const step::Slot& slot,
              step::Parameter typed) {
  return ScaleOfType(model, owner, slot, typed.type());
}

}  // namespace ifcrev::model
