#include "shape/solid/facet.h"

#include <utility>
#include <vector>

namespace ifcrev::shape {

Facet Facet::Through(const Vec3& a, const Vec3& b, const Vec3& c) {
  // A triangle that is narrower has no direction but that of rounding.
  constexpr double kLeastWidth = 1e-9;
  Facet facet{.corners = {a, b, c}};
  const Vec3 area = facet.AreaVector();
  const double size = glm::length(area);
  if (size > kLeastWidth * (glm::distance(a, b) + glm::distance(a, c))) facet.normal = area / size;
  return facet;
}

Bounds Facet::bounds() const {
  Bounds box;
  for (const Vec3& corner : corners) box.Add(corner);
  return box;
}

Vec3 Facet::Nearest(const Vec3& point) const {
  Vec3 nearest = point - Height(point) * normal;
  double least = kInfinity;
  for (std::size_t i = 0; i < 3; ++i) {
    const Vec3 along = corners[(i + 1) % 3] - corners[i];
    const Vec3 offset = point - corners[i];
    if (glm::dot(glm::cross(along, offset), normal) > 0) continue;
    const double squared = glm::dot(along, along);
    const double share = squared > 0 ? std::clamp(glm::dot(offset, along) / squared, 0.0, 1.0) : 0;
    const Vec3 gap = offset - share * along;
    if (glm::dot(gap, gap) < least) {
      least = glm::dot(gap, gap);
      nearest = point - gap;
    }
  }
  return nearest;
}

bool Facet::SharesPlane(const Facet& other, double tolerance) const {
  constexpr double kParallel = 0.99;
  const auto holds = [&](const Facet& plane, const Facet& facet) {
    return std::all_of(facet.corners.begin(), facet.corners.end(), [&](const Vec3& corner) {
      return std::abs(plane.Height(corner)) <= tolerance;
    });
  };
  return std::abs(glm::dot(normal, other.normal)) > kParallel &&
         (holds(*this, other) || holds(other, *this));
}

void Facet::Flip() {
  std::swap(corners[1], corners[2]);
  std::swap(slack[1], slack[2]);
  normal = -normal;
  bulge.side = -bulge.side;
}

BoxTree TreeOver(std::span<const Facet> facets) {
  std::vector<Bounds> boxes;
  boxes.reserve(facets.size());
  for (const Facet& facet : facets) boxes.push_back(facet.bounds());
  return BoxTree(boxes);
}

}  // namespace ifcrev::shape
