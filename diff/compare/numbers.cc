#include "compare/numbers.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "compare/geometric_values.h"

namespace ifcrev::compare {
namespace {

double InRadians(double degrees) { return degrees * std::numbers::pi / 180; }

}  // namespace

bool HoldsGeometry(const step::Layout& layout) {
  constexpr auto kHoldersOfValues = std::to_array<step::Symbol>(
      {"IfcProperty", "IfcPhysicalQuantity", "IfcPropertyEnumeration", "IfcMaterialLayer",
       "IfcMaterialProperties", "IfcMeasureWithUnit", "IfcAppliedValue", "IfcMetric", "IfcTableRow",
       "IfcTimeSeriesValue", "IfcIrregularTimeSeriesValue", "IfcStructuralLoad",
       "IfcStructuralConnectionCondition"});
  return std::none_of(kHoldersOfValues.begin(), kHoldersOfValues.end(),
                      [&](step::Symbol holder) { return layout.IsA(holder); });
}

bool SameNumber(double a, double b, const model::Scale& scale, bool geometry,
                const Tolerance& tolerance) {
  if (a == b || (std::isnan(a) && std::isnan(b))) return true;
  const double difference = std::abs(a - b);
  if (!std::isfinite(difference)) return false;
  const double size = std::max(std::abs(a), std::abs(b));
  // Converting units costs the last bits, even with no tolerance.
  if (scale.factor != 1 && difference <= 4e-16 * size) return true;
  if (geometry && scale.kind == model::Scale::Kind::kLength) return difference <= tolerance.length;
  if (geometry && scale.kind == model::Scale::Kind::kAngle)
    return difference <= InRadians(tolerance.angle);
  // What should be zero comes out of an exporter's arithmetic as 1e-14, of which no part will do.
  const bool spatial = scale.si == "m" || scale.si == "rad" || scale.si == "m2" || scale.si == "m3";
  const double smallest = spatial ? 1e-3 : a == 0 || b == 0 ? 1e-7 : 0;
  return difference <= tolerance.relative * std::max(size, smallest);
}

bool SaysNothing(step::Instance owner, const step::Slot& slot, step::Parameter value,
                 const Tolerance& tolerance) {
  using Kind = step::Parameter::Kind;
  switch (value.inner().kind()) {
    case Kind::kString:
      return value.text().empty();
    case Kind::kBinary:
      return false;
    case Kind::kList:
      return value.begin() == value.end();
    case Kind::kReference:
      return IsGeometricDefault(owner, slot, value, tolerance);
    case Kind::kLiteral:
      return slot.has_default && value.literal() == "ELEMENT";
    case Kind::kInteger:
    case Kind::kReal:
      if (IsGeometricDefault(owner, slot, value, tolerance)) return true;
      if (slot.symbol == "Scale" || slot.symbol == "XAxisAbscissa") return value.real() == 1;
      return (slot.symbol == "XAxisOrdinate" || slot.symbol == "Transparency") && value.real() == 0;
    default:
      return true;
  }
}

}  // namespace ifcrev::compare
