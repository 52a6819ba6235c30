#include "shape/solid/convex_polygon.h"

#include <utility>

namespace ifcrev::shape {

Vec3 CentreOf(const ConvexPolygon& polygon) {
  Vec3 sum(0);
  for (const Vec3& corner : polygon) sum += corner - polygon.front();
  return polygon.front() + sum / static_cast<double>(polygon.size());
}

std::optional<std::array<ConvexPolygon, 2>> SplitByPlane(const ConvexPolygon& polygon,
                                                         const Vec3& point, const Vec3& normal,
                                                         double margin) {
  absl::InlinedVector<double, 8> heights;
  for (const Vec3& corner : polygon) heights.push_back(glm::dot(corner - point, normal));
  const auto [lowest, highest] = std::minmax_element(heights.begin(), heights.end());
  if (!(*lowest<-margin&& * highest> margin)) return std::nullopt;

  constexpr double kOnPlane = 1e-12;
  std::array<ConvexPolygon, 2> parts;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const std::size_t next = (i + 1) % polygon.size();
    const double from = heights[i];
    const double to = heights[next];
    if (from <= kOnPlane) parts[0].push_back(polygon[i]);
    if (from >= -kOnPlane) parts[1].push_back(polygon[i]);
    if (std::min(from, to) >= -kOnPlane || std::max(from, to) <= kOnPlane) continue;
    const Vec3 crossing = polygon[i] + (polygon[next] - polygon[i]) * (from / (from - to));
    for (ConvexPolygon& part : parts) part.push_back(crossing);
  }
  return parts;
}

std::vector<ConvexPolygon> SplitByEdges(ConvexPolygon polygon, const Facet& facet, double margin) {
  std::vector<ConvexPolygon> parts;
  for (std::size_t i = 0; i < 3; ++i) {
    const Vec3 along = facet.corners[(i + 1) % 3] - facet.corners[i];
    // A line has no sides, so its ends take their place.
    const Vec3 outward = facet.has_area() ? glm::cross(along, facet.normal) : -along;
    if (outward == Vec3(0)) continue;
    if (auto split = SplitByPlane(polygon, facet.corners[i], glm::normalize(outward), margin)) {
      polygon = std::move((*split)[0]);
      parts.push_back(std::move((*split)[1]));
    }
  }
  if (!parts.empty()) parts.push_back(std::move(polygon));
  return parts;
}

std::vector<ConvexPolygon> Halves(const ConvexPolygon& polygon, double least) {
  Vec3 from(0);
  Vec3 longest(0);
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Vec3 span = polygon[j] - polygon[i];
      if (glm::dot(span, span) <= glm::dot(longest, longest)) continue;
      from = polygon[i];
      longest = span;
    }
  }
  if (!(glm::length(longest) > least)) return {};
  auto split = SplitByPlane(polygon, from + longest / 2.0, glm::normalize(longest), 0);
  if (!split) return {};
  return {std::move((*split)[0]), std::move((*split)[1])};
}

}  // namespace ifcrev::shape
