#include "shape/path_parts.h"

#include "base/assert.h"
#include "shape/quadrature.h"

namespace ifcrev::shape {

Edge PartOf(const Edge& edge, double from, double to) {
  IFCREV_ASSERT(!(from > to));
  Edge part = edge;
  if (from != 0) part.from = edge.At(from);
  if (to != 1) part.to = edge.At(to);
  part.span *= to - from;
  if (edge.straight()) return part;
  part.sweep *= to - from;
  part.across = edge.Velocity(from) / edge.sweep;
  return part;
}

Path PartOf(const Path& path, double from, double to) {
  // Parameters are rounded, and a sliver of the next edge would turn the end of a sweep.
  constexpr double kRounding = 1e-6;
  Path part;
  double start = 0;
  for (const Edge& edge : path) {
    double first = std::max((from - start) / edge.span, 0.0);
    double last = std::min((to - start) / edge.span, 1.0);
    if (first < kRounding * kRounding) first = 0;
    if (last > 1 - kRounding * kRounding) last = 1;
    if (edge.span > 0 && last - first > kRounding) part.push_back(PartOf(edge, first, last));
    start += edge.span;
  }
  return part;
}

double SpanOf(std::span<const Edge> path) {
  double span = 0;
  for (const Edge& edge : path) span += edge.span;
  return span;
}

double ParameterOf(const Path& path, const Vec3& point) {
  double parameter = kUnknown;
  double nearest = kInfinity;
  double start = 0;
  for (const Edge& edge : path) {
    const double fraction = edge.Nearest(point);
    if (const double gap = glm::distance(edge.At(fraction), point); gap < nearest) {
      nearest = gap;
      parameter = start + fraction * edge.span;
    }
    start += edge.span;
  }
  return parameter;
}

Path ByDistance(const Path& path) {
  // Only along a short part of an ellipse is the distance near to proportional to the angle.
  const double parts_of_ellipse = path.size() < 1000 ? 256 : 4;
  Path result;
  for (const Edge& edge : path) {
    const double speed = glm::length(edge.Velocity(0));
    const bool even = std::abs(glm::length(edge.Velocity(0.2)) - speed) <= 1e-9 * speed;
    const double parts = even ? 1 : parts_of_ellipse;
    for (int i = 0; i < parts; ++i) {
      Edge part = PartOf(edge, i / parts, (i + 1) / parts);
      part.span = 0;
      Integrate(1, [&](double fraction, double weight) {
        part.span += weight * glm::length(part.Velocity(fraction));
      });
      result.push_back(part);
    }
  }
  return result;
}

bool IsClosed(const Path& path) {
  return !path.empty() && Near(path.front().from, path.back().to, 1e-7);
}

}  // namespace ifcrev::shape
