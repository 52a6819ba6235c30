#include "shape/alignment/curve_segment.h"

#include <optional>

#include "shape/alignment/design_segment.h"

namespace ifcrev::shape {
namespace {

bool IsStraightParent(step::Instance parent) {
  return parent.IsA("IfcLine") || (parent.IsA("IfcPolyline") && parent.references().size() == 2);
}

Vec3 ChordOfPolyline(GeometryReader& reader, step::Instance polyline) {
  const std::vector<step::Instance> points = polyline.FollowAll("Points");
  return points.size() == 2 ? reader.Point(points[1]) - reader.Point(points[0]) : Vec3(kUnknown);
}

std::optional<PolynomialCurve> ReadPolynomial(const GeometryReader& reader, step::Instance parent) {
  constexpr std::size_t kMostCoefficients = 32;
  PolynomialCurve curve;
  parent["CoefficientsX"].AppendReals(curve.x);
  parent["CoefficientsY"].AppendReals(curve.y);
  std::vector<double> z;
  parent["CoefficientsZ"].AppendReals(z);
  if (curve.x.empty() || std::max(curve.x.size(), curve.y.size()) > kMostCoefficients ||
      std::any_of(z.begin(), z.end(), [](double coefficient) { return coefficient != 0; })) {
    return std::nullopt;
  }
  // The parameter has no unit, so every coefficient is a length.
  for (double& coefficient : curve.x) coefficient *= reader.metres_per_unit();
  for (double& coefficient : curve.y) coefficient *= reader.metres_per_unit();
  return curve;
}

// What one unit of a curve's parameter is as a length, and the most of it that a segment takes.
struct ParameterScale {
  double metres;
  double most = kInfinity;
};

ParameterScale ScaleOfParameter(GeometryReader& reader, step::Instance parent) {
  if (parent.IsA("IfcLine")) return {reader.Length(parent.Follow("Dir"), "Magnitude")};
  if (parent.IsA("IfcPolyline")) return {glm::length(ChordOfPolyline(reader, parent)), 1.000001};
  if (parent.IsA("IfcCircle")) {
    return {reader.Length(parent, "Radius") * reader.radians_per_unit(),
            2.000001 * kPi / reader.radians_per_unit()};
  }
  if (parent.IsA("IfcClothoid")) {  // at 1.5 it has turned by more than 200 degrees
    return {std::abs(reader.Length(parent, "ClothoidConstant")) * std::sqrt(kPi), 1.5};
  }
  return {reader.metres_per_unit()};
}

// Exporters also write plain lengths as parameters. That shows when the parameter is too large for
// its curve, or when only the length leads to the next segment.
PlaneSegment SegmentOfSpiral(GeometryReader& reader, step::Instance segment, const PlanePose& start,
                             step::Instance next) {
  const step::Instance parent = segment.Follow("ParentCurve");
  const step::Parameter first = segment["SegmentStart"];
  const step::Parameter length = segment["SegmentLength"];
  const auto read = [&](double metres_per_parameter) {
    const auto metres = [&](step::Parameter measure, double otherwise) {
      return measure.real(otherwise) *
             (IsParameterValue(measure) ? metres_per_parameter : reader.metres_per_unit());
    };
    const double run = metres(length, kUnknown);
    return PlaneSegment(start, CurvatureOfParent(reader, parent, std::abs(run)), metres(first, 0),
                        run);
  };
  const ParameterScale scale = ScaleOfParameter(reader, parent);
  const auto too_large = [&](step::Parameter measure) {
    return IsParameterValue(measure) && std::abs(measure.real()) > scale.most;
  };
  // Where a segment starts on a line or a circle has no effect.
  const bool start_counts = parent.IsA("IfcClothoid");
  if (!(IsParameterValue(length) || (start_counts && IsParameterValue(first))) ||
      too_large(length) || (start_counts && too_large(first))) {
    return read(reader.metres_per_unit());
  }
  PlaneSegment by_parameter = read(scale.metres);
  if (!next) return by_parameter;
  PlaneSegment by_length = read(reader.metres_per_unit());
  const Vec3 goal = reader.Point(PlacementOfSegment(next).Follow("Location"));
  return glm::distance(by_length.end().point, goal) < glm::distance(by_parameter.end().point, goal)
             ? by_length
             : by_parameter;
}

}  // namespace

bool IsParameterValue(step::Parameter measure) {
  return measure.type() != nullptr && measure.type()->name == "IfcParameterValue";
}

step::Instance PlacementOfSegment(step::Instance segment) {
  const step::Instance placement = segment.Follow("Placement");
  return placement ? placement : segment.Follow("StartPlacement");
}

TransitionFunction CurvatureOfParent(const GeometryReader& reader, step::Instance parent,
                                     double span) {
  if (IsStraightParent(parent)) return {};
  if (parent.IsA("IfcCircle")) return {{1 / reader.Length(parent, "Radius")}};
  if (parent.IsA("IfcBlossCurve")) {
    const double length = reader.Length(parent, "CurveLength");
    if (!(length > 0)) return {{kUnknown}};
    return Transition("BLOSSCURVE", 0, 1 / reader.Length(parent, "Radius"), length)[0].function;
  }
  if (!parent.IsA("IfcSpiral") && !parent.IsA("IfcClothoid")) return {{kUnknown}};
  constexpr step::Symbol kTerms[] = {"ConstantTerm", "LinearTerm",  "QuadraticTerm", "CubicTerm",
                                     "QuarticTerm",  "QuinticTerm", "SexticTerm",    "SepticTerm"};
  TransitionFunction curvature{.sine = Reciprocal(reader.Length(parent, "SineTerm", 0)),
                               .cosine = Reciprocal(reader.Length(parent, "CosineTerm", 0)),
                               .span = span > 0 ? span : 1};
  for (int power = 0; power < 8; ++power) {
    double term = reader.Length(parent, kTerms[power], 0);
    if (power == 1) term = reader.Length(parent, "ClothoidConstant", term);
    if (power == 3) term = reader.Length(parent, "QubicTerm", term);  // as IFC4X3_RC3 spells it
    if (term != 0)
      curvature.terms[power] = std::copysign(std::pow(std::abs(term), -power - 1), term);
  }
  return curvature;
}

std::string TypeOfParent(step::Instance parent) {
  if (IsStraightParent(parent)) return "LINE";
  if (parent.IsA("IfcCircle")) return "CIRCULARARC";
  if (parent.IsA("IfcClothoid")) return "CLOTHOID";
  if (parent["CoefficientsX"]) return "CUBIC";
  if (parent["SineTerm"]) return "SINECURVE";
  if (parent["CosineTerm"]) return "COSINECURVE";
  if (parent.IsA("IfcSecondOrderPolynomialSpiral")) return "HELMERTCURVE";
  if (parent.IsA("IfcSeventhOrderPolynomialSpiral")) return "VIENNESEBEND";
  return parent.IsA("IfcSpiral") || parent.IsA("IfcBlossCurve") ? "BLOSSCURVE" : "";
}

PlaneSegment ReadCurveSegment(GeometryReader& reader, step::Instance segment, step::Instance next) {
  const step::Instance placement = PlacementOfSegment(segment);
  const step::Instance parent = segment.Follow("ParentCurve");
  if (!placement || segment.layout().miscounted) return PlaneSegment();
  if (segment["SegmentLength"].real(kUnknown) == 0) return PlaneSegment(0);
  // Some early exporters leave the direction to a parent that lies in place.
  if (parent.IsA("IfcPolyline") && !placement.Follow("RefDirection") &&
      ChordOfPolyline(reader, parent).y != 0) {
    return PlaneSegment();
  }
  const Transform axes = reader.Axes(placement);
  const PlanePose start{axes.origin, std::atan2(axes.linear[0].y, axes.linear[0].x)};
  const std::optional<PolynomialCurve> polynomial = ReadPolynomial(reader, parent);
  if (!polynomial) return SegmentOfSpiral(reader, segment, start, next);
  const auto after = [&](double first, step::Symbol attribute, double otherwise) {
    return IsParameterValue(segment[attribute])
               ? first + segment[attribute].real(otherwise)
               : polynomial->ParameterAfter(first, reader.Length(segment, attribute, otherwise));
  };
  const double first = after(0, "SegmentStart", 0);
  return {start, *polynomial, first, after(first, "SegmentLength", kUnknown)};
}

}  // namespace ifcrev::shape
