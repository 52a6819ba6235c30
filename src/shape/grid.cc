#include "shape/grid.h"

#include <optional>
#include <vector>

#include "shape/curves.h"

namespace ifcrev::shape {
namespace {

// A grid axis, moved to its left by an offset.
struct GridLine {
  Path path;
  double offset;

  // The nearest point and the direction there. Its first and last edges run on without end.
  std::pair<Vec3, Vec3> Nearest(const Vec3& point) const {
    const auto gap = [&](const Edge& e) { return glm::distance(e.At(e.Nearest(point)), point); };
    const Edge& edge = *std::min_element(
        path.begin(), path.end(), [&](const Edge& a, const Edge& b) { return gap(a) < gap(b); });
    Edge whole = edge;
    if (!edge.straight()) whole.sweep = 2 * kPi;
    const double fraction = whole.Nearest(point);
    const Vec3 direction = glm::normalize(whole.Velocity(fraction));
    return {whole.At(fraction) + glm::cross(kAxisZ, direction) * offset, direction};
  }
};

std::optional<GridLine> ReadGridLine(GeometryReader& reader, step::Instance axis, double offset) {
  const step::Instance curve = axis.Follow("AxisCurve");
  std::optional<Path> path;
  if (curve.IsA("IfcLine")) {
    const Vec3 from = reader.Point(curve.Follow("Pnt"));
    path = {{from, from + reader.Direction(curve.Follow("Dir").Follow("Orientation"))}};
  } else {
    Budget budget(axis.table());
    path = ReadCurve(reader, curve, budget);
  }
  if (!path) return std::nullopt;
  if (!axis["SameSense"].boolean(true)) Reverse(*path);
  return GridLine{*std::move(path), offset};
}

// Where two axes meet, with x along the first. Newton's method needs one step for straight ones.
Transform Intersection(GeometryReader& reader, step::Instance intersection) {
  constexpr int kMostSteps = 40;
  const Transform none{.origin = Vec3(kUnknown)};
  const std::vector<step::Instance> axes = intersection.FollowAll("IntersectingAxes");
  std::vector<double> offsets;
  intersection["OffsetDistances"].AppendReals(offsets);
  offsets.resize(3);
  if (axes.size() != 2) return none;
  const double metres = reader.metres_per_unit();
  const std::optional<GridLine> first = ReadGridLine(reader, axes[0], offsets[0] * metres);
  const std::optional<GridLine> second = ReadGridLine(reader, axes[1], offsets[1] * metres);
  if (!first || !second) return none;

  const Edge& start = (first->path.front().straight() ? first : second)->path.front();
  Vec3 point = start.At(0.6);
  for (int step = 0; step < kMostSteps; ++step) {
    const auto [a, along_a] = first->Nearest(point);
    const auto [b, along_b] = second->Nearest(point);
    const Vec3 next = a + along_a * (glm::cross(b - a, along_b).z / glm::cross(along_a, along_b).z);
    if (Near(next, point, 1e-8)) {
      return Transform::FromAxes(next + kAxisZ * (offsets[2] * metres), kAxisZ, along_a);
    }
    point = next;
  }
  return none;
}

}  // namespace

Transform GridFrame(GeometryReader& reader, step::Instance placement) {
  const Transform frame = Intersection(reader, placement.Follow("PlacementLocation"));
  const step::Instance aim = placement.Follow("PlacementRefDirection");
  if (!aim) return frame;
  const Vec3 x = aim.IsA("IfcDirection") ? reader.Direction(aim)
                                         : Intersection(reader, aim).origin - frame.origin;
  return Transform::FromAxes(frame.origin, kAxisZ, x);
}

}  // namespace ifcrev::shape
