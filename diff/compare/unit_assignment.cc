#include "compare/unit_assignment.h"

#include <map>

#include "absl/strings/str_format.h"
#include "compare/numbers.h"
#include "model/dimensions.h"
#include "model/parts.h"

namespace ifcrev::compare {
namespace {

// The units of one type. Either may be null.
struct AssignedPair {
  const model::Units::Assigned* before = nullptr;
  const model::Units::Assigned* after = nullptr;
};

bool SameUnit(const Comparison& comparison, const std::string& type, AssignedPair pair) {
  const bool both = pair.before != nullptr && pair.after != nullptr;
  if (both && !model::SameDimensions(pair.before->scale.si, pair.after->scale.si)) return false;
  const auto damage = [](const model::Units::Assigned* side) {
    return side != nullptr && side->unit.holds_unreadable() ? side->scale.symbol : "";
  };
  if (damage(pair.before) != damage(pair.after)) return false;
  // Measures without a unit are in SI, so assigning the SI unit changes nothing.
  const bool measures = !comparison.new_model.units().OfUnitType(type).si.empty();
  if (!measures && !both) return false;
  const model::Scale& a =
      measures ? comparison.old_model.units().OfUnitType(type) : pair.before->scale;
  const model::Scale& b =
      measures ? comparison.new_model.units().OfUnitType(type) : pair.after->scale;
  return SameNumber(a.factor, b.factor, {}, false, comparison.tolerance) &&
         SameNumber(a.offset, b.offset, {}, false, comparison.tolerance);
}

// Its symbol, and its size too if the other has the same symbol.
Value UnitName(const model::Units::Assigned* unit, const model::Units::Assigned* other) {
  if (unit == nullptr) return {};
  const model::Scale& scale = unit->scale;
  if (other == nullptr || other->scale.symbol != scale.symbol) return scale.symbol;
  const std::string offset = scale.offset != 0 ? absl::StrFormat(" from %.12g", scale.offset) : "";
  return absl::StrFormat("%s (%.12g %s%s)", scale.symbol, scale.factor, scale.si, offset);
}

// What is said of a unit beside its size: an exchange rate, or a reference to a dictionary.
void CompareUnitResources(StructureComparer& structure, AssignedPair pair, Findings& findings) {
  constexpr std::size_t kMostPlaces = 8;
  const auto resources = [](const model::Units::Assigned* unit) {
    return unit != nullptr ? ContentInverseResources(unit->unit) : std::vector<step::Instance>();
  };
  Members<step::Instance> sides = {resources(pair.before), resources(pair.after)};
  structure.equality().RemoveEqual(sides);
  if (sides.empty()) return;
  const Comparison& comparison = structure.equality().comparison();
  const std::string& path =
      (sides.new_members.empty() ? sides.old_members : sides.new_members).front().class_name();
  std::vector<Difference> found = {{"", DescribeAll(comparison.old_model, sides.old_members),
                                    DescribeAll(comparison.new_model, sides.new_members)}};
  if (sides.old_members.size() == 1 && sides.new_members.size() == 1)
    found = structure.Differences(sides.old_members[0], sides.new_members[0], kMostPlaces);
  for (Difference& difference : found)
    findings.changes.push_back(std::move(difference).ToChange(ChangeKind::kResource, path));
}

}  // namespace

void CompareUnitAssignments(const Comparison& comparison, StructureComparer& structure,
                            Findings& findings) {
  std::map<std::string, AssignedPair> by_type;
  for (const auto& unit : comparison.old_model.units().assigned()) {
    if (auto& first = by_type[unit.type].before; first == nullptr) first = &unit;
  }
  for (const auto& unit : comparison.new_model.units().assigned()) {
    if (auto& first = by_type[unit.type].after; first == nullptr) first = &unit;
  }
  const std::size_t changes_before = findings.changes.size();
  Value::Record before;
  Value::Record after;
  for (const auto& [type, pair] : by_type) {
    CompareUnitResources(structure, pair, findings);
    if (SameUnit(comparison, type, pair)) continue;
    before.push_back({type, UnitName(pair.before, pair.after)});
    after.push_back({type, UnitName(pair.after, pair.before)});
  }
  if (!before.empty()) {
    findings.changes.push_back({.kind = ChangeKind::kUnits,
                                .old_value = std::move(before),
                                .new_value = std::move(after)});
  }
  if (findings.changes.size() == changes_before &&
      comparison.old_model.parts().project.Follow("UnitsInContext").hash() !=
          comparison.new_model.parts().project.Follow("UnitsInContext").hash()) {
    findings.Ignore(reason::kSameValue);
  }
}

}  // namespace ifcrev::compare
