#include "model/units.h"

#include <algorithm>
#include <bit>

#include "base/strings.h"
#include "model/measures.h"
#include "step/hash.h"
#include "step/lexer.h"

namespace ifcrev::model {
namespace {

std::string UnitTypeOf(step::Instance unit) {
  if (unit.IsA("IfcMonetaryUnit")) return "MONETARYUNIT";
  const std::string type = unit["UnitType"].literal();
  if (type.empty()) return unit.IsA("IfcDerivedUnit") ? "untyped derived unit" : "untyped unit";
  if (type != "USERDEFINED") return type;
  return Cat(
      type, " ",
      unit[unit.IsA("IfcDerivedUnit") ? step::Symbol("UserDefinedType") : step::Symbol("Name")]
          .text());
}

}  // namespace

Units::Units(step::Instance assignment, const Units* fallback)
    : has_unreadable_(assignment.holds_unreadable()) {
  if (assignment.is_unreadable())
    assigned_.push_back({UnitTypeOf(assignment), ScaleOfUnit(assignment), assignment});
  for (const step::Instance unit : assignment.FollowAll("Units")) {
    assigned_.push_back({UnitTypeOf(unit), ScaleOfUnit(unit), unit});
  }
  // Of two units of one type, which the schema forbids, readers take the first.
  std::stable_sort(assigned_.begin(), assigned_.end(),
                   [](const Assigned& a, const Assigned& b) { return a.type < b.type; });

  for (const MeasureType& measure : MeasureTypes()) {
    const std::string type = measure.unit_type.empty() ? Capitals(measure.stem) + "UNIT"
                                                       : std::string(measure.unit_type);
    const auto unit = std::find_if(assigned_.begin(), assigned_.end(),
                                   [&](const Assigned& a) { return a.type == type; });
    Scale scale = unit != assigned_.end() ? unit->scale : Scale{};
    if (fallback != nullptr && has_unreadable_ &&
        (unit == assigned_.end() || unit->unit.holds_unreadable())) {
      scale = fallback->OfUnitType(type);
    }
    scale.si = measure.si;
    scale.kind = measure.si == "m"     ? Scale::Kind::kLength
                 : measure.si == "rad" ? Scale::Kind::kAngle
                                       : Scale::Kind::kOther;
    if (scale.factor == 1 && scale.offset == 0) scale.symbol = scale.si;
    hash_ = step::Mix(hash_, step::Mix(std::bit_cast<std::uint64_t>(scale.factor),
                                       std::bit_cast<std::uint64_t>(scale.offset)));
    by_unit_type_.emplace(type, scale);
    by_stem_.emplace(measure.stem, std::move(scale));
  }
  const auto currency = std::find_if(assigned_.begin(), assigned_.end(), [](const Assigned& a) {
    return a.scale.kind == Scale::Kind::kMoney;
  });
  by_stem_.emplace("Monetary", currency != assigned_.end() ? currency->scale
                                                           : Scale{.kind = Scale::Kind::kMoney});
  length_ = by_stem_.at("Length");
  angle_ = by_stem_.at("PlaneAngle");
}

const Scale& Units::Of(const schema::Type* type) const {
  constexpr std::string_view kPrefix = "Ifc";
  constexpr std::string_view kSuffix = "Measure";
  if (type == nullptr || !type->name.ends_with(kSuffix)) return plain_;
  const auto scale = by_stem_.find(
      type->name.substr(kPrefix.size(), type->name.size() - kPrefix.size() - kSuffix.size()));
  return scale == by_stem_.end() ? plain_ : scale->second;
}

const Scale& Units::OfUnitType(const std::string& type) const {
  const auto scale = by_unit_type_.find(type);
  return scale == by_unit_type_.end() ? plain_ : scale->second;
}

std::vector<DisplayUnit> Units::ForDisplay() const {
  std::vector<DisplayUnit> units;
  std::vector<std::string> seen;
  const auto add = [&](const Scale& scale) {
    if (std::find(seen.begin(), seen.end(), scale.si) != seen.end()) return;
    seen.push_back(scale.si);
    if (scale.symbol != scale.si)
      units.push_back({scale.si, scale.symbol, scale.factor, scale.offset});
  };
  // Several types share an SI unit. The common ones decide how it is shown.
  for (const char* type : {"LENGTHUNIT", "AREAUNIT", "VOLUMEUNIT", "PLANEANGLEUNIT"})
    add(OfUnitType(type));
  for (const Assigned& unit : assigned_) add(OfUnitType(unit.type));
  return units;
}

}  // namespace ifcrev::model
