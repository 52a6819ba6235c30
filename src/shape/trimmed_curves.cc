#include "shape/trimmed_curves.h"

#include <utility>
#include <vector>

#include "shape/brep/spline_curve.h"
#include "shape/derived_paths.h"
#include "shape/path_parts.h"

namespace ifcrev::shape {
namespace {

// Between two parameters of a bounded curve, of which part(from, to) gives what lies between two
// that increase. On a closed curve from 0 to 4, forward from 3 to 1 is 3 to 4 and then 0 to 1.
template <typename Part>
Path BoundedBetween(const ParameterRange& range, double from, double to, bool forward,
                    Part&& part) {
  if (!IsKnown(from)) from = forward ? range.first : range.last;
  if (!IsKnown(to)) to = forward ? range.last : range.first;
  from = std::clamp(from, range.first, range.last);
  to = std::clamp(to, range.first, range.last);
  if (!range.periodic) forward = from < to;
  if (!forward) std::swap(from, to);
  const bool wraps = range.periodic && to <= from + 1e-9 * range.length();
  Path path = part(from, wraps ? range.last : to);
  if (wraps) {
    const Path rest = part(range.first, to);
    path.insert(path.end(), rest.begin(), rest.end());
  }
  if (!forward) Reverse(path);
  return path;
}

}  // namespace

Edge LineBetween(GeometryReader& reader, step::Instance line, const Trim& start, const Trim& end) {
  const step::Instance vector = line.Follow("Dir");
  const Vec3 origin = reader.Point(line.Follow("Pnt"));
  const Vec3 pace =
      reader.Direction(vector.Follow("Orientation")) * reader.Length(vector, "Magnitude");
  const Vec3 from = start.point.value_or(origin + pace * start.parameter);
  const Vec3 to = end.point.value_or(origin + pace * end.parameter);
  const double span = glm::distance(from, to) / glm::length(pace);
  return {.from = from, .to = to, .span = IsKnown(span) ? span : 1};
}

Edge ConicBetween(GeometryReader& reader, step::Instance conic, const Trim& start, const Trim& end,
                  bool forward) {
  const Transform frame = reader.Axes(conic.Follow("Position"));
  const double radius = reader.Length(conic, "Radius");
  const Vec3 u = frame.linear[0] * reader.Length(conic, "SemiAxis1", radius);
  const Vec3 v = frame.linear[1] * reader.Length(conic, "SemiAxis2", radius);
  const auto angle = [&](const Trim& trim) {
    if (!trim.given()) return 0.0;
    if (!trim.point) return trim.parameter * reader.radians_per_unit();
    const Vec3 radial = *trim.point - frame.origin;
    return std::atan2(glm::dot(radial, v) / glm::dot(v, v), glm::dot(radial, u) / glm::dot(u, u));
  };
  const double first = angle(start);
  const double sense = forward ? 1 : -1;
  const double turn = sense * (angle(end) - first);
  double sweep = std::fmod(turn, 2 * kPi);
  if (sweep < 0) sweep += 2 * kPi;
  // Ends that meet make a whole turn, and so do parameters a turn apart that have few digits.
  const bool meet = sweep < 1e-6 && sweep * glm::length(u) < 1e-4;
  if (meet || (!start.point && !end.point && std::abs(turn - 2 * kPi) < kRoundedTurn)) {
    sweep = 2 * kPi;
  }
  Edge arc = Edge::Arc(frame.origin, u, v, first, sense * sweep);
  arc.span = sweep / reader.radians_per_unit();
  return arc;
}

Path SplineBetween(GeometryReader& reader, step::Instance spline, const Trim& start,
                   const Trim& end, bool forward, Budget& budget) {
  const std::optional<SplineCurve> curve = SplineCurve::Read(reader, spline, budget);
  if (!curve || !IsKnown(start.point.value_or(Vec3(0)) + end.point.value_or(Vec3(0)))) return {};
  const auto parameter = [&](const Trim& trim) {
    return trim.point ? curve->Nearest(*trim.point) : trim.parameter;
  };
  bool known = true;
  const auto part = [&](double from, double to) {
    Path path;
    std::vector<double> joints = curve->basis().Spread(1);
    std::erase_if(joints, [&](double knot) { return knot <= from || knot >= to; });
    if (from < to) joints.push_back(to);
    for (const double joint : joints) {
      known = known && AppendApproximation([&](double t) { return curve->At(t); },
                                           std::exchange(from, joint), joint, budget, path);
    }
    return path;
  };
  Path path = BoundedBetween(curve->range(), parameter(start), parameter(end), forward, part);
  return known ? path : Path();
}

Path PathBetween(const Path& whole, const Trim& start, const Trim& end, bool forward) {
  const auto parameter = [&](const Trim& trim) {
    return trim.point ? ParameterOf(whole, *trim.point) : trim.parameter;
  };
  const double span = SpanOf(whole);
  if (!(span > 0) || !IsKnown(start.point.value_or(Vec3(0)) + end.point.value_or(Vec3(0))))
    return {};
  return BoundedBetween({0, span, IsClosed(whole)}, parameter(start), parameter(end), forward,
                        [&](double from, double to) { return PartOf(whole, from, to); });
}

}  // namespace ifcrev::shape
