#include "compare/geometric_values.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <optional>

namespace ifcrev::compare {
namespace {

using Triple = std::array<double, 3>;

Triple TripleOf(step::Parameter list) {
  Triple triple{};
  std::size_t i = 0;
  for (const step::Parameter number : list) {
    if (i < triple.size()) triple[i++] = number.real();
  }
  return triple;
}

bool Parallel(const Triple& a, const Triple& b, const Tolerance& tolerance) {
  const double dot = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const double cross =
      std::hypot(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
  return a == b || ((dot != 0 || cross != 0) &&
                    std::atan2(cross, dot) <= tolerance.angle * std::numbers::pi / 180);
}

bool IsUnsetOr(step::Instance direction, const Triple& usual, const Tolerance& tolerance) {
  return !direction || (direction.IsA("IfcDirection") &&
                        Parallel(TripleOf(direction["DirectionRatios"]), usual, tolerance));
}

bool IsDefaultInstance(step::Instance owner, step::Symbol attribute, step::Instance value,
                       const Tolerance& tolerance) {
  // Its axes follow the curve unless they are given.
  if (owner.IsA("IfcAxis2PlacementLinear")) return false;
  // IfcBaseAxis derives either axis of a plane from the other, so one alone never mirrors.
  if (owner.IsA("IfcCartesianTransformationOperator2D")) {
    return (attribute == "Axis1" || attribute == "Axis2") &&
           IsUnsetOr(owner.Follow("Axis1"), {1, 0, 0}, tolerance) &&
           IsUnsetOr(owner.Follow("Axis2"), {0, 1, 0}, tolerance);
  }
  if (attribute == "Axis" || attribute == "Axis3") return IsUnsetOr(value, {0, 0, 1}, tolerance);
  if (attribute == "RefDirection" || attribute == "Axis1")
    return IsUnsetOr(value, {1, 0, 0}, tolerance);
  if (attribute == "TrueNorth" || attribute == "Axis2")
    return IsUnsetOr(value, {0, 1, 0}, tolerance);
  const auto is_origin = [](step::Instance point) {
    return point.IsA("IfcCartesianPoint") && TripleOf(point["Coordinates"]) == Triple{};
  };
  if (attribute == "OffsetPoint") return is_origin(value);
  return attribute == "Position" && is_origin(value.Follow("Location")) &&
         IsUnsetOr(value.Follow("Axis"), {0, 0, 1}, tolerance) &&
         IsUnsetOr(value.Follow("RefDirection"), {1, 0, 0}, tolerance);
}

// Absent where the parameter is a plain number, as on a polyline or a spline, or mixes kinds.
std::optional<model::Scale> CurveParameterScale(const model::CanonicalModel& model,
                                                step::Instance curve) {
  // Trimmed and offset curves take the parameter of their basis. A file may make that a cycle.
  for (int depth = 0; depth < 8 && curve.Follow("BasisCurve"); ++depth) {
    curve = curve.Follow("BasisCurve");
  }
  if (curve.IsA("IfcConic")) return model.units().angle();
  if (!curve.IsA("IfcLine")) return std::nullopt;
  model::Scale scale = model.units().length();
  scale.factor *= curve.Follow("Dir")["Magnitude"].real(1);
  return scale;
}

std::optional<model::Scale> SurfaceParameterScale(const model::CanonicalModel& model,
                                                  step::Instance surface, bool first) {
  if (surface.IsA("IfcRectangularTrimmedSurface")) surface = surface.Follow("BasisSurface");
  if (surface.IsA("IfcPlane")) return model.units().length();
  if (surface.IsA("IfcCylindricalSurface") && !first) return model.units().length();
  if (surface.IsA("IfcElementarySurface")) return model.units().angle();
  const bool revolved = surface.IsA("IfcSurfaceOfRevolution");
  if (revolved && first) return model.units().angle();
  if (!revolved && !first) return std::nullopt;
  const step::Instance profile = surface.Follow("SweptCurve");
  return CurveParameterScale(
      model, profile.Follow("Curve") ? profile.Follow("Curve") : profile.Follow("OuterCurve"));
}

std::optional<model::Scale> ParameterScale(const model::CanonicalModel& model, step::Instance owner,
                                           const step::Slot& slot) {
  if (const step::Instance surface = owner.Follow("BasisSurface")) {
    return SurfaceParameterScale(model, surface, slot.name.find('U') != std::string::npos);
  }
  // Exporters that trim the parent of an IfcCurveSegment write its length as the parameter.
  if (owner.IsA("IfcCompositeCurveSegment") || owner.Follow("ParentCurve").IsA("IfcTrimmedCurve")) {
    return std::nullopt;
  }
  for (const step::Symbol attribute :
       {step::Symbol("BasisCurve"), {"ParentCurve"}, {"Directrix"}}) {
    if (const step::Instance curve = owner.Follow(attribute)) {
      return CurveParameterScale(model, curve);
    }
  }
  return std::nullopt;
}

}  // namespace

bool IsParameterSlot(const step::Slot& slot) {
  return slot.declared != nullptr && slot.declared->type.type != nullptr &&
         slot.declared->type.type->name == "IfcParameterValue";
}

model::Scale ComparableScale(const model::CanonicalModel& model, step::Instance owner,
                             const step::Slot& slot, step::Parameter value) {
  const bool bare = value.type_name().empty();
  if (bare ? IsParameterSlot(slot)
           : value.type() != nullptr && value.type()->name == "IfcParameterValue") {
    if (const std::optional<model::Scale> scale = ParameterScale(model, owner, slot)) {
      // Exporters write the length of an arc as its parameter, which shows if it is over a turn.
      const bool is_length = owner.IsA("IfcCurveSegment") &&
                             scale->kind == model::Scale::Kind::kAngle &&
                             std::abs(scale->ToSi(value.real())) > 2.000001 * std::numbers::pi;
      return is_length ? model.units().length() : *scale;
    }
  }
  return bare ? model::ScaleOf(model, owner, slot) : model::ScaleOf(model, owner, slot, value);
}

bool SameDirection(step::Instance a, step::Instance b, const Tolerance& tolerance) {
  return Parallel(TripleOf(a["DirectionRatios"]), TripleOf(b["DirectionRatios"]), tolerance);
}

bool IsGeometricDefault(step::Instance owner, const step::Slot& slot, step::Parameter value,
                        const Tolerance& tolerance) {
  if (value.kind() == step::Parameter::Kind::kReference) {
    return !value.instance() || IsDefaultInstance(owner, slot.symbol, value.instance(), tolerance);
  }
  return (slot.symbol == "Scale2" || slot.symbol == "Scale3") &&
         value.real() == owner["Scale"].real(1);
}

}  // namespace ifcrev::compare
