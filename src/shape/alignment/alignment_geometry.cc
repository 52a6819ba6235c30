#include "shape/alignment/alignment_geometry.h"

#include "shape/curves.h"

namespace ifcrev::shape {
namespace {

// How far the function has come from the segment's first cant to its last, and how fast it goes.
std::pair<double, double> ShareAt(const CantSegment& segment, double along) {
  const TransitionFunction& function = segment.function;
  const double first = function.At(segment.offset);
  const double gain = function.At(segment.offset + segment.length) - first;
  if (gain == 0) return {along / segment.length, 1 / segment.length};
  return {(function.At(segment.offset + along) - first) / gain,
          function.Slope(segment.offset + along) / gain};
}

template <typename Segment>
bool SortByStart(std::vector<Segment>& segments) {
  const auto starts = [](const Segment& segment) { return IsKnown(segment.start); };
  if (!std::all_of(segments.begin(), segments.end(), starts)) return false;
  std::stable_sort(segments.begin(), segments.end(),
                   [](const Segment& a, const Segment& b) { return a.start < b.start; });
  return true;
}

DesignLayouts::Layout LayoutWithSegments(step::Instance layout) {
  return {layout, layout.FollowAll("Segments")};
}

// The distance along an ellipse is not proportional to its parameter.
bool IsLineOrCircle(const Edge& edge) {
  const double speed = glm::length(edge.Velocity(0));
  return std::abs(glm::length(edge.Velocity(0.2)) - speed) <= 1e-9 * speed;
}

// A line has no end, and is taken to run for 100 km.
Path PathOfLine(GeometryReader& reader, step::Instance line) {
  constexpr double kLength = 1e5;
  const step::Instance vector = line.Follow("Dir");
  const Vec3 from = reader.Point(line.Follow("Pnt"));
  return {{.from = from,
           .to = from + reader.Direction(vector.Follow("Orientation")) * kLength,
           .span = kLength / reader.Length(vector, "Magnitude")}};
}

}  // namespace

Cant CantSegment::At(double along) const {
  const double share = ShareAt(*this, std::min(std::max(along, 0.0), length)).first;
  return {first.lift + (last.lift - first.lift) * share,
          first.tilt + (last.tilt - first.tilt) * share};
}

double CantSegment::LiftGradientAt(double along) const {
  constexpr double kRounding = 1e-3;
  if (along < -kRounding || along > length + kRounding) return 0;
  return (last.lift - first.lift) * ShareAt(*this, along).second;
}

bool AlignmentGeometry::Finish() {
  return !horizontal.empty() && IsKnown(horizontal.back().curve.length()) &&
         SortByStart(horizontal) && SortByStart(vertical) && SortByStart(cant);
}

std::optional<AlignmentGeometry> ReadAlignmentGeometry(GeometryReader& reader, step::Instance curve,
                                                       step::Instance cant) {
  if (curve.IsA("IfcLinearAxisWithInclination")) {
    cant = curve.Follow("Inclinating");
    curve = curve.Follow("Directrix");
  }
  DesignLayouts layouts{LayoutWithSegments(curve.Follow("Horizontal")),
                        LayoutWithSegments(curve.Follow("Vertical")), LayoutWithSegments(cant)};
  if (curve.IsA("IfcCurveSegment2D")) layouts.horizontal.segments = {curve};
  if (curve.Follow("Segments").Follow("ParentCurve").IsA("IfcCurveSegment2D")) {
    for (const step::Instance segment : curve.FollowAll("Segments")) {
      if (!segment["SameSense"].boolean()) return std::nullopt;
      layouts.horizontal.segments.push_back(segment.Follow("ParentCurve"));
    }
  }
  if (!layouts.horizontal.segments.empty()) return GeometryOfDesign(reader, layouts);
  return cant ? std::nullopt : GeometryOfCurveSegments(reader, curve);
}

std::optional<Path> ReadLinesAndArcs(GeometryReader& reader, step::Instance curve) {
  if (!curve) return std::nullopt;
  Budget budget(curve.table());
  std::optional<Path> path =
      curve.IsA("IfcLine") ? PathOfLine(reader, curve) : ReadCurve(reader, curve, budget);
  const auto has_length = [](const Edge& edge) { return glm::length(edge.Velocity(0)) > 0; };
  if (!path || !IsKnown(*path) || std::none_of(path->begin(), path->end(), has_length) ||
      !std::all_of(path->begin(), path->end(), IsLineOrCircle)) {
    return std::nullopt;
  }
  return path;
}

bool IsCurveOfAlignment(step::Instance curve) {
  if (curve.IsA("IfcAlignmentCurve") || curve.IsA("IfcOffsetCurve") ||
      curve.IsA("IfcCurveSegment") || curve.IsA("IfcCurveSegment2D") ||
      curve.IsA("IfcLinearAxisWithInclination")) {
    return true;
  }
  if (!curve.IsA("IfcBoundedCurve")) return false;
  const step::Instance segment = curve.Follow("Segments");
  return segment.IsA("IfcCurveSegment") || segment.Follow("ParentCurve").IsA("IfcCurveSegment2D");
}

}  // namespace ifcrev::shape
