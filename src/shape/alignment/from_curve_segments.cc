// Builds an alignment from the IfcCurveSegments of IFC4X3, and says what design values they have.
#include <utility>

#include "shape/alignment/alignment_geometry.h"
#include "shape/alignment/curve_segment.h"

namespace ifcrev::shape {
namespace {

// Calls add(design, curve, i) for each of the segments that has a length.
template <typename Add>
void ForEachCurveSegment(GeometryReader& reader, const std::vector<step::Instance>& segments,
                         AlignmentLayout layout, Add&& add) {
  for (std::size_t i = 0; i < segments.size(); ++i) {
    const step::Instance next = i + 1 < segments.size() ? segments[i + 1] : step::Instance();
    PlaneSegment curve = ReadCurveSegment(reader, segments[i], next);
    if (curve.length() <= kShortestSegment) continue;
    add(DesignSegment{layout, TypeOfParent(segments[i].Follow("ParentCurve")),
                      static_cast<int>(i + 1)},
        std::move(curve), i);
  }
}

// Without what rounding leaves at the straight end of a spiral.
double RadiusAt(const PlaneSegment& curve, double along) {
  constexpr double kLeastCurvature = 1e-9;
  const double curvature = curve.CurvatureAt(along);
  return std::abs(curvature) < kLeastCurvature ? 0 : 1 / curvature;
}

void AppendToPlan(DesignSegment design, PlaneSegment curve, AlignmentGeometry& geometry) {
  std::vector<AlignmentSegment>& plan = geometry.horizontal;
  design.start = plan.empty() ? 0 : plan.back().start + plan.back().curve.length();
  design.length = curve.length();
  design.start_point = curve.start().point;
  design.start_direction = curve.start().heading;
  design.start_radius = RadiusAt(curve, 0);
  design.end_radius = RadiusAt(curve, curve.length());
  plan.push_back({design.start, std::move(curve)});
  geometry.design.push_back(std::move(design));
}

// A profile may also lie over a plain curve of lines and arcs.
void ReadPlanOfPath(const Path& path, AlignmentGeometry& geometry) {
  int number = 0;
  for (const Edge& edge : path) {
    const Vec3 velocity = edge.Velocity(0);
    const double length = std::hypot(velocity.x, velocity.y);
    if (length <= kShortestSegment) continue;
    const double turn = std::copysign(edge.sweep, glm::cross(edge.from - edge.centre, velocity).z);
    AppendToPlan({AlignmentLayout::kHorizontal, edge.straight() ? "LINE" : "CIRCULARARC", ++number},
                 {{{edge.from.x, edge.from.y, 0}, std::atan2(velocity.y, velocity.x)},
                  TransitionFunction{{turn / length}},
                  0,
                  length},
                 geometry);
  }
}

void ReadPlan(GeometryReader& reader, const std::vector<step::Instance>& segments,
              AlignmentGeometry& geometry) {
  ForEachCurveSegment(reader, segments, AlignmentLayout::kHorizontal,
                      [&](DesignSegment design, PlaneSegment curve, std::size_t) {
                        AppendToPlan(std::move(design), std::move(curve), geometry);
                      });
}

void ReadHeights(GeometryReader& reader, step::Instance gradient_curve,
                 AlignmentGeometry& geometry) {
  ForEachCurveSegment(reader, gradient_curve.FollowAll("Segments"), AlignmentLayout::kVertical,
                      [&](DesignSegment design, PlaneSegment curve, std::size_t) {
                        if (design.type == "LINE") design.type = "CONSTANTGRADIENT";
                        if (design.type == "CUBIC") design.type = "PARABOLICARC";
                        design.start = curve.start().point.x;
                        design.length = curve.end().point.x - design.start;
                        design.start_height = curve.start().point.y;
                        design.start_gradient = std::tan(curve.start().heading);
                        design.end_gradient = std::tan(curve.end().heading);
                        geometry.vertical.push_back({design.start, std::move(curve)});
                        geometry.design.push_back(std::move(design));
                      });
}

// A placement of the cant's curve has the distance along as x and the lift as y. Its Axis leans to
// the side of the lower rail.
Cant CantOfPlacement(GeometryReader& reader, step::Instance placement) {
  const Vec3 axis = reader.Direction(placement.Follow("Axis"), kAxisZ);
  return {reader.Point(placement.Follow("Location")).y, axis.y / std::hypot(axis.y, axis.z)};
}

// The cant goes from a segment's placement to the next, in step with its parent's curvature.
// Exporters scale that curvature in many ways, so its size counts only where no placement follows.
CantSegment ReadCantSegment(GeometryReader& reader, step::Instance segment,
                            const PlaneSegment& curve, step::Instance next_placement) {
  const step::Instance parent = segment.Follow("ParentCurve");
  const double length = curve.length();
  const Cant first = CantOfPlacement(reader, PlacementOfSegment(segment));
  CantSegment cant{curve.start().point.x,
                   length,
                   first,
                   first,
                   CurvatureOfParent(reader, parent, length),
                   reader.Length(segment, "SegmentStart", 0)};
  const bool straight = TypeOfParent(parent) == "LINE";
  if (next_placement && !(straight && segment["Transition"].literal() == "DISCONTINUOUS")) {
    cant.last = CantOfPlacement(reader, next_placement);
  } else if (straight) {
    cant.last.lift += length * std::tan(curve.start().heading);
  } else {
    const TransitionFunction& function = cant.function;
    cant.last.lift +=
        length * length * (function.At(cant.offset + length) - function.At(cant.offset));
    if (first.lift != 0) cant.last.tilt *= cant.last.lift / first.lift;
  }
  return cant;
}

void ReadCant(GeometryReader& reader, step::Instance reference_curve, AlignmentGeometry& geometry) {
  const std::vector<step::Instance> segments = reference_curve.FollowAll("Segments");
  ForEachCurveSegment(reader, segments, AlignmentLayout::kCant,
                      [&](DesignSegment design, const PlaneSegment& curve, std::size_t i) {
                        const CantSegment cant = ReadCantSegment(
                            reader, segments[i], curve,
                            i + 1 < segments.size() ? PlacementOfSegment(segments[i + 1])
                                                    : reference_curve.Follow("EndPoint"));
                        const double half = geometry.rail_head_distance / 2;
                        if (design.type == "LINE") design.type = "CONSTANTCANT";
                        if (design.type == "CLOTHOID") design.type = "LINEARTRANSITION";
                        design.start = cant.start;
                        design.length = cant.length;
                        design.start_cant_left = cant.first.lift - half * cant.first.tilt;
                        design.start_cant_right = cant.first.lift + half * cant.first.tilt;
                        design.end_cant_left = cant.last.lift - half * cant.last.tilt;
                        design.end_cant_right = cant.last.lift + half * cant.last.tilt;
                        geometry.cant.push_back(cant);
                        geometry.design.push_back(std::move(design));
                      });
}

}  // namespace

std::optional<AlignmentGeometry> GeometryOfCurveSegments(GeometryReader& reader,
                                                         step::Instance curve) {
  const auto take = [&](step::Symbol ifc_class) {
    return curve.IsA(ifc_class) ? std::exchange(curve, curve.Follow("BaseCurve"))
                                : step::Instance();
  };
  const step::Instance cant = take("IfcSegmentedReferenceCurve");
  const step::Instance profile = take("IfcGradientCurve");
  AlignmentGeometry geometry;
  if (curve.IsA("IfcCurveSegment")) {
    ReadPlan(reader, {curve}, geometry);
  } else if (curve.Follow("Segments").IsA("IfcCurveSegment") && !curve.Follow("BaseCurve")) {
    ReadPlan(reader, curve.FollowAll("Segments"), geometry);
  } else if (profile || cant) {
    ReadPlanOfPath(ReadLinesAndArcs(reader, curve).value_or(Path()), geometry);
  }
  ReadHeights(reader, profile, geometry);
  ReadCant(reader, cant, geometry);
  if (!geometry.Finish()) return std::nullopt;
  return geometry;
}

}  // namespace ifcrev::shape
