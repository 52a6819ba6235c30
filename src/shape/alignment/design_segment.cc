#include "shape/alignment/design_segment.h"

namespace ifcrev::shape {
namespace {

std::string TypeOfSegment(step::Instance segment) {
  std::string type = segment["PredefinedType"].literal();
  if (type.empty()) type = segment["TransitionCurveType"].literal();
  if (type == "BIQUADRATICPARABOLA") return "HELMERTCURVE";
  if (type == "CLOTHOIDCURVE") return "CLOTHOID";
  return type == "CUBICPARABOLA" ? "CUBIC" : type;
}

// Up to IFC4X3_RC2, a radius is positive and a flag gives its side.
double SignedRadius(const GeometryReader& reader, step::Instance segment, step::Symbol radius,
                    step::Symbol counter_clockwise) {
  return reader.Length(segment, radius, 0) * (segment[counter_clockwise].boolean() ? 1 : -1) + 0.0;
}

void ReadRadii(const GeometryReader& reader, step::Instance segment, DesignSegment& design) {
  design.start_radius =
      reader.Length(segment, "StartRadiusOfCurvature",
                    SignedRadius(reader, segment, "StartRadius", "IsStartRadiusCCW"));
  design.end_radius = reader.Length(segment, "EndRadiusOfCurvature",
                                    SignedRadius(reader, segment, "EndRadius", "IsEndRadiusCCW"));
}

void ReadHorizontalDesign(GeometryReader& reader, step::Instance segment, DesignSegment& design) {
  design.length = reader.Length(segment, "SegmentLength");
  design.start_point = reader.Point(segment.Follow("StartPoint"));
  design.start_direction = reader.Angle(segment, "StartDirection");
  design.gravity_centre_height = reader.Length(segment, "GravityCenterLineHeight", 0);
  ReadRadii(reader, segment, design);
  if (segment.IsA("IfcLineSegment2D")) design.type = "LINE";
  if (segment.IsA("IfcCircularArcSegment2D")) {
    design.type = "CIRCULARARC";
    design.start_radius = design.end_radius = SignedRadius(reader, segment, "Radius", "IsCCW");
  }
}

void ReadVerticalDesign(const GeometryReader& reader, step::Instance segment,
                        DesignSegment& design) {
  design.start_height = reader.Length(segment, "StartHeight");
  design.start_gradient = segment["StartGradient"].real(kUnknown);
  design.end_gradient = segment["EndGradient"].real(kUnknown);
  design.radius = reader.Length(segment, "RadiusOfCurvature");
  const double side = segment["IsConvex"].boolean() ? -1 : 1;
  if (segment.IsA("IfcAlignment2DVerSegLine")) {
    design.type = "CONSTANTGRADIENT";
    design.end_gradient = design.start_gradient;
  } else if (segment.IsA("IfcAlignment2DVerSegParabolicArc")) {
    design.type = "PARABOLICARC";
    design.radius = side * reader.Length(segment, "ParabolaConstant");
    design.end_gradient = design.start_gradient + design.length / design.radius;
  } else if (segment.IsA("IfcAlignment2DVerSegCircularArc")) {
    design.type = "CIRCULARARC";
    design.radius = side * reader.Length(segment, "Radius");
    design.end_gradient = std::tan(
        std::asin(std::sin(std::atan(design.start_gradient)) + design.length / design.radius));
  } else if (segment.IsA("IfcAlignment2DVerSegTransition")) {
    ReadRadii(reader, segment, design);
  }
}

void ReadCantDesign(const GeometryReader& reader, step::Instance segment, DesignSegment& design) {
  design.start_cant_left = reader.Length(segment, "StartCantLeft");
  design.start_cant_right = reader.Length(segment, "StartCantRight");
  design.end_cant_left = reader.Length(segment, "EndCantLeft", design.start_cant_left);
  design.end_cant_right = reader.Length(segment, "EndCantRight", design.start_cant_right);
  if (segment.IsA("IfcAlignment2DCantSegLine") || design.type == "CLOTHOID" ||
      design.type == "CUBIC") {
    design.type = "LINEARTRANSITION";
  }
}

}  // namespace

DesignSegment ReadDesignSegment(GeometryReader& reader, step::Instance segment,
                                AlignmentLayout layout) {
  if (const step::Instance curve = segment.Follow("CurveGeometry")) segment = curve;
  DesignSegment design{.layout = layout};
  if (!segment || segment.layout().miscounted || segment.holds_unreadable()) return design;
  design.type = TypeOfSegment(segment);
  design.start = reader.Length(segment, "StartDistAlong");
  design.length = reader.Length(segment, "HorizontalLength");
  if (layout == AlignmentLayout::kHorizontal) ReadHorizontalDesign(reader, segment, design);
  if (layout == AlignmentLayout::kVertical) ReadVerticalDesign(reader, segment, design);
  if (layout == AlignmentLayout::kCant) ReadCantDesign(reader, segment, design);
  return design;
}

}  // namespace ifcrev::shape
