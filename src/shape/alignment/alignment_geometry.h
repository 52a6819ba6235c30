// The plan and the profile of an alignment, in metres and radians.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// A segment in plan. Its curvature is a polynomial, which covers lines, arcs and most spirals.
struct HorizontalSegment {
  double start = 0;  // the distance along at which it starts
  double length = 0;
  Vec3 origin{0.0};
  double heading = 0;
  std::array<double, 8> curvature{};  // coefficients, lowest power first; kUnknown if it has none
  double offset = 0;                  // the polynomial's argument at the start
  double sense = 1;                   // -1 if the argument falls along the segment

  // `along` counts from its own start.
  double HeadingAt(double along) const;
  Vec3 PointAt(double along) const;
};

// A segment in profile: a line, a parabola or a circle.
struct VerticalSegment {
  double start = 0;
  double height = 0;
  double gradient = 0;
  double curvature = 0;  // at its vertex; positive in a sag, kUnknown for another kind of curve
  bool circular = false;

  double HeightAt(double along) const;
  double GradientAt(double along) const;
};

struct AlignmentGeometry {
  std::vector<HorizontalSegment> horizontal;  // never empty
  std::vector<VerticalSegment> vertical;      // empty for a curve in plan alone
};

// Of an IfcAlignmentCurve, an IfcGradientCurve, a composite curve of IfcCurveSegments or one such
// segment. Absent for any other curve.
std::optional<AlignmentGeometry> ReadAlignmentGeometry(GeometryReader& reader,
                                                       step::Instance curve);

}  // namespace ifcrev::shape
