#include "shape/path.h"

namespace ifcrev::shape {

Edge Edge::Arc(const Vec3& centre, const Vec3& u, const Vec3& v, double start, double sweep) {
  const auto radial = [&](double t) { return u * std::cos(t) + v * std::sin(t); };
  return {.from = centre + radial(start),
          .to = centre + radial(start + sweep),
          .sweep = std::abs(sweep),
          .centre = centre,
          .across = radial(start + std::copysign(kPi / 2, sweep))};
}

Vec3 Edge::At(double fraction) const {
  if (straight()) return from + (to - from) * fraction;
  const double t = fraction * sweep;
  return centre + (from - centre) * std::cos(t) + across * std::sin(t);
}

Vec3 Edge::Velocity(double fraction) const {
  if (straight()) return to - from;
  const double t = fraction * sweep;
  return (across * std::cos(t) - (from - centre) * std::sin(t)) * sweep;
}

double Edge::Nearest(const Vec3& point) const {
  if (straight()) {
    const double squared = glm::dot(to - from, to - from);
    return squared == 0 ? 0 : std::clamp(glm::dot(point - from, to - from) / squared, 0.0, 1.0);
  }
  const Vec3 u = from - centre;
  const double skew = glm::dot(u, across);
  const double on_u = glm::dot(point - centre, u);
  const double on_v = glm::dot(point - centre, across);
  double t = std::atan2(on_v * glm::dot(u, u) - on_u * skew,
                        on_u * glm::dot(across, across) - on_v * skew);
  if (t < 0) t += 2 * kPi;
  if (t <= sweep) return t / sweep;
  return t - sweep < 2 * kPi - t ? 1 : 0;
}

Bounds Edge::bounds() const {
  Bounds box{from, from};
  box.Add(to);
  for (int axis = 0; axis < 3 && !straight(); ++axis) {
    const double extreme = std::atan2(across[axis], from[axis] - centre[axis]);
    for (const double t : {extreme, extreme + kPi, extreme + 2 * kPi}) {
      if (t > 0 && t < sweep) box.Add(At(t / sweep));
    }
  }
  return box;
}

Edge Edge::Reversed() const {
  return {to, from, sweep, centre, straight() ? across : -Velocity(1) / sweep, span, sag};
}

Edge Edge::Transformed(const Transform& transform) const {
  const double scaled = sag == 0 ? 0 : sag * transform.stretch();
  if (straight())
    return {.from = transform(from), .to = transform(to), .span = span, .sag = scaled};
  return {transform(from),           transform(to), sweep, transform(centre),
          transform.linear * across, span,          scaled};
}

void AppendPolyline(std::span<const Vec3> points, Path& path) {
  for (std::size_t i = 1; i < points.size(); ++i) path.push_back({points[i - 1], points[i]});
}

void AppendArcThrough(const Vec3& a, const Vec3& b, const Vec3& c, Path& path) {
  const Vec3 ab = b - a;
  const Vec3 ac = c - a;
  const Vec3 normal = glm::cross(ab, ac);
  const double squared = glm::dot(normal, normal);
  if (squared <= 1e-16 * glm::dot(ab, ab) * glm::dot(ac, ac)) {
    path.push_back({.from = a, .to = b, .span = 0.5});
    path.push_back({.from = b, .to = c, .span = 0.5});
    return;
  }
  const Vec3 inward =
      (glm::cross(normal, ab) * glm::dot(ac, ac) + glm::cross(ac, normal) * glm::dot(ab, ab)) /
      (2 * squared);
  const Vec3 across = glm::cross(glm::normalize(normal), -inward);
  double sweep = std::atan2(glm::dot(ac - inward, across), glm::dot(ac - inward, -inward));
  if (sweep <= 0) sweep += 2 * kPi;
  path.push_back({a, c, sweep, a + inward, across});
}

void Close(Path& path) {
  constexpr double kJoined = 1e-9;
  const auto gap_after = [&](std::size_t i) {
    return !Near(path[i].to, path[(i + 1) % path.size()].from, kJoined);
  };
  std::size_t first = 0;
  while (first < path.size() && !gap_after(first)) ++first;
  if (first == path.size()) return;
  Path closed;
  for (std::size_t i = 0; i < path.size(); ++i) {
    closed.push_back(path[i]);
    if (gap_after(i)) closed.push_back({path[i].to, path[(i + 1) % path.size()].from});
  }
  path = std::move(closed);
}

void Reverse(std::span<Edge> path) {
  std::reverse(path.begin(), path.end());
  for (Edge& edge : path) edge = edge.Reversed();
}

Path Transformed(const Path& path, const Transform& transform) {
  Path result;
  result.reserve(path.size());
  for (const Edge& edge : path) result.push_back(edge.Transformed(transform));
  return result;
}

std::vector<Vec3> Sample(const Path& path) {
  constexpr double kStep = kPi / 64;
  std::vector<Vec3> points;
  for (const Edge& edge : path) {
    if (points.empty() || !Near(points.back(), edge.from, 1e-9)) points.push_back(edge.from);
    const int steps = static_cast<int>(std::ceil(edge.sweep / kStep - 1e-6));
    for (int i = 1; i < steps; ++i) points.push_back(edge.At(static_cast<double>(i) / steps));
    points.push_back(edge.to);
  }
  return points;
}

bool IsKnown(const Path& path) {
  return !path.empty() && std::all_of(path.begin(), path.end(), [](const Edge& edge) {
    return IsKnown(edge.from) && IsKnown(edge.to) && IsKnown(edge.centre) && IsKnown(edge.across) &&
           IsKnown(edge.sweep);
  });
}

}  // namespace ifcrev::shape
