#include "shape/alignment/alignment_geometry.h"

#include <string>

#include "shape/quadrature.h"

namespace ifcrev::shape {
namespace {

// IFC4X1 to IFC4X3_RC1 give a transition by its radii at both ends. No radius means straight.
void ReadTransition(const GeometryReader& reader, step::Instance segment,
                    HorizontalSegment& horizontal_segment) {
  const auto curvature = [&](step::Symbol radius, step::Symbol counter_clockwise) {
    const double size = reader.Length(segment, radius, 0);
    return size == 0 ? 0 : (segment[counter_clockwise].boolean() ? 1 : -1) / size;
  };
  const double first = curvature("StartRadius", "IsStartRadiusCCW");
  const double gain = curvature("EndRadius", "IsEndRadiusCCW") - first;
  const double length = horizontal_segment.length;
  const std::string type = segment["TransitionCurveType"].literal();
  if (type == "CLOTHOIDCURVE") {
    horizontal_segment.curvature = {first, gain / length};
  } else if (type == "BLOSSCURVE") {
    horizontal_segment.curvature = {first, 0, 3 * gain / (length * length),
                                    -2 * gain / std::pow(length, 3)};
  } else {
    horizontal_segment.curvature = {kUnknown};
  }
}

HorizontalSegment HorizontalOfSegment2D(GeometryReader& reader, step::Instance segment) {
  HorizontalSegment horizontal_segment{.length = reader.Length(segment, "SegmentLength"),
                                       .origin = reader.Point(segment.Follow("StartPoint")),
                                       .heading = reader.Angle(segment, "StartDirection")};
  if (segment.IsA("IfcCircularArcSegment2D")) {
    horizontal_segment.curvature = {(segment["IsCCW"].boolean() ? 1 : -1) /
                                    reader.Length(segment, "Radius")};
  } else if (!segment.IsA("IfcLineSegment2D")) {
    ReadTransition(reader, segment, horizontal_segment);
  }
  return horizontal_segment;
}

VerticalSegment VerticalOfSegment2D(const GeometryReader& reader, step::Instance segment) {
  VerticalSegment vertical_segment{.start = reader.Length(segment, "StartDistAlong"),
                                   .height = reader.Length(segment, "StartHeight"),
                                   .gradient = segment["StartGradient"].real(kUnknown),
                                   .circular = segment.IsA("IfcAlignment2DVerSegCircularArc")};
  if (!segment.IsA("IfcAlignment2DVerSegLine")) {
    const double radius =
        reader.Length(segment, "Radius", reader.Length(segment, "ParabolaConstant"));
    vertical_segment.curvature = (segment["IsConvex"].boolean() ? -1 : 1) / radius;
  }
  return vertical_segment;
}

// SegmentStart or SegmentLength as a length. On a circle, a parameter is an angle; exporters also
// write lengths as parameters, which shows when the angle would be more than a turn.
double MeasureAlong(const GeometryReader& reader, step::Instance segment, step::Symbol attribute) {
  const schema::Type* type = segment[attribute].type();
  const step::Instance parent = segment.Follow("ParentCurve");
  if (type != nullptr && type->name == "IfcParameterValue" && parent.IsA("IfcCircle")) {
    const double angle = reader.Angle(segment, attribute);
    if (std::abs(angle) <= 2 * kPi) return angle * reader.Length(parent, "Radius");
  }
  return reader.Length(segment, attribute);
}

std::array<double, 8> CurvatureOf(const GeometryReader& reader, step::Instance curve) {
  if (curve.IsA("IfcLine") || (curve.IsA("IfcPolyline") && curve.references().size() == 2))
    return {};
  if (curve.IsA("IfcCircle")) return {1 / reader.Length(curve, "Radius")};
  if (!curve.IsA("IfcClothoid") && !curve.IsA("IfcSecondOrderPolynomialSpiral") &&
      !curve.IsA("IfcThirdOrderPolynomialSpiral") &&
      !curve.IsA("IfcSeventhOrderPolynomialSpiral")) {
    return {kUnknown};
  }
  constexpr step::Symbol kTerms[] = {"ConstantTerm", "LinearTerm",  "QuadraticTerm", "CubicTerm",
                                     "QuarticTerm",  "QuinticTerm", "SexticTerm",    "SepticTerm"};
  std::array<double, 8> curvature{};
  for (int power = 0; power < 8; ++power) {
    const double clothoid = power == 1 ? reader.Length(curve, "ClothoidConstant", 0) : 0;
    const double term = reader.Length(curve, kTerms[power], clothoid);
    if (term != 0) curvature[power] = std::copysign(std::pow(std::abs(term), -power - 1), term);
  }
  return curvature;
}

// The release candidates of IFC4X3 name a segment's placement differently.
Transform StartOf(GeometryReader& reader, step::Instance segment) {
  const step::Instance placement = segment.Follow("Placement");
  return reader.Axes(placement ? placement : segment.Follow("StartPlacement"));
}

HorizontalSegment HorizontalOfCurveSegment(GeometryReader& reader, step::Instance segment) {
  const Transform start = StartOf(reader, segment);
  const double length = MeasureAlong(reader, segment, "SegmentLength");
  return {.length = std::abs(length),
          .origin = start.origin,
          .heading = std::atan2(start.linear[0].y, start.linear[0].x),
          .curvature = CurvatureOf(reader, segment.Follow("ParentCurve")),
          .offset = segment["SegmentStart"] ? MeasureAlong(reader, segment, "SegmentStart") : 0,
          .sense = length < 0 ? -1.0 : 1.0};
}

VerticalSegment VerticalOfCurveSegment(GeometryReader& reader, step::Instance segment) {
  const HorizontalSegment horizontal_segment = HorizontalOfCurveSegment(reader, segment);
  const step::Instance parent = segment.Follow("ParentCurve");
  VerticalSegment vertical_segment{
      .start = horizontal_segment.origin.x,
      .height = horizontal_segment.origin.y,
      .gradient = std::tan(horizontal_segment.heading),
      .curvature = parent.IsA("IfcSpiral")
                       ? kUnknown
                       : horizontal_segment.sense * horizontal_segment.curvature[0],
      .circular = parent.IsA("IfcCircle")};
  std::vector<double> x;
  std::vector<double> y;
  parent["CoefficientsX"].AppendReals(x);
  parent["CoefficientsY"].AppendReals(y);
  if (x.size() == 2 && y.size() == 3) {
    vertical_segment.curvature = 2 * y[2] / (x[1] * x[1] * reader.metres_per_unit());
  }
  return vertical_segment;
}

}  // namespace

double HorizontalSegment::HeadingAt(double along) const {
  const auto turn = [&](double argument) {
    double sum = 0;
    for (int power = 7; power >= 0; --power)
      sum = (sum + curvature[power] / (power + 1)) * argument;
    return sum;
  };
  return heading + turn(offset + sense * along) - turn(offset);
}

Vec3 HorizontalSegment::PointAt(double along) const {
  constexpr double kTurnPerStep = 0.05;
  const double middle = HeadingAt(along / 2);
  const double turn = std::abs(middle - heading) + std::abs(HeadingAt(along) - middle);
  if (!(turn < 100)) return Vec3(kUnknown);
  Vec3 way(0);
  Integrate(2 + static_cast<int>(turn / kTurnPerStep), [&](double fraction, double weight) {
    const double angle = HeadingAt(fraction * along);
    way += Vec3(std::cos(angle), std::sin(angle), 0) * (weight * along);
  });
  return origin + way;
}

double VerticalSegment::GradientAt(double along) const {
  if (!circular) return gradient + curvature * along;
  return std::tan(std::asin(std::sin(std::atan(gradient)) + curvature * along));
}

double VerticalSegment::HeightAt(double along) const {
  if (!circular) return height + (gradient + curvature * along / 2) * along;
  return height + along * std::tan((std::atan(gradient) + std::atan(GradientAt(along))) / 2);
}

std::optional<AlignmentGeometry> ReadAlignmentGeometry(GeometryReader& reader,
                                                       step::Instance curve) {
  AlignmentGeometry geometry;
  double start = 0;
  if (const step::Instance plan = curve.Follow("Horizontal")) {
    start = reader.Length(plan, "StartDistAlong", 0);
    for (const step::Instance segment : plan.FollowAll("Segments")) {
      geometry.horizontal.push_back(HorizontalOfSegment2D(reader, segment.Follow("CurveGeometry")));
    }
    for (const step::Instance segment : curve.Follow("Vertical").FollowAll("Segments")) {
      geometry.vertical.push_back(VerticalOfSegment2D(reader, segment));
    }
  } else if (curve.IsA("IfcCurveSegment")) {
    geometry.horizontal.push_back(HorizontalOfCurveSegment(reader, curve));
  } else {
    if (curve.IsA("IfcGradientCurve")) {
      for (const step::Instance segment : curve.FollowAll("Segments")) {
        geometry.vertical.push_back(VerticalOfCurveSegment(reader, segment));
      }
      if (geometry.vertical.empty()) return std::nullopt;
      curve = curve.Follow("BaseCurve");
    }
    if (!curve.IsA("IfcCompositeCurve") || curve.Follow("BaseCurve")) return std::nullopt;
    for (const step::Instance segment : curve.FollowAll("Segments")) {
      if (!segment.IsA("IfcCurveSegment")) return std::nullopt;
      geometry.horizontal.push_back(HorizontalOfCurveSegment(reader, segment));
    }
  }
  for (HorizontalSegment& horizontal_segment : geometry.horizontal) {
    horizontal_segment.start = start;
    start += horizontal_segment.length;
  }
  if (geometry.horizontal.empty() || !IsKnown(start)) return std::nullopt;
  return geometry;
}

}  // namespace ifcrev::shape
