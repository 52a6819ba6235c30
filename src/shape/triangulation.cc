#include "shape/triangulation.h"

#include "shape/delaunay.h"

namespace ifcrev::shape {
namespace {

// Whether it turns clearly left at every corner, and goes round once.
bool IsStrictlyConvex(const Mesh& mesh, std::span<const std::uint32_t> ring, const Vec3& normal) {
  const auto at = [&](std::size_t i) { return mesh.points[ring[i % ring.size()]]; };
  const auto turns_left = [&](const Vec3& a, const Vec3& b) {
    return glm::dot(glm::cross(a, b), normal) > 1e-6 * (glm::dot(a, a) + glm::dot(b, b));
  };
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (!turns_left(at(i + 1) - at(i), at(i + 2) - at(i + 1))) return false;
    if (i >= 2 && !turns_left(at(i - 1) - at(0), at(i) - at(0))) return false;
    if (i >= 2 && !turns_left(at(1) - at(0), at(i) - at(0))) return false;
  }
  return true;
}

}  // namespace

bool TriangulateFace(const Mesh& mesh, std::size_t face, std::vector<TriangleCorners>& triangles) {
  constexpr std::size_t kLargestFan = 8;  // a larger one has needlessly thin triangles
  const std::size_t outer = mesh.faces[face];
  const std::size_t end = mesh.faces[face + 1];
  if (outer == end) return true;
  const Vec3 area = mesh.AreaVector(outer);
  if (!IsKnown(area)) return false;
  if (glm::dot(area, area) < 1e-60) return true;
  const Vec3 normal = glm::normalize(area);

  const std::span<const std::uint32_t> ring = mesh.loop(outer);
  if (end - outer == 1 &&
      (ring.size() == 3 || (ring.size() <= kLargestFan && IsStrictlyConvex(mesh, ring, normal)))) {
    for (std::size_t i = 2; i < ring.size(); ++i) {
      triangles.push_back({ring[0], ring[i - 1], ring[i]});
    }
    return true;
  }

  const Vec3 x = glm::normalize(glm::cross(std::abs(normal.y) < 0.9 ? kAxisY : kAxisZ, normal));
  const Vec3 y = glm::cross(normal, x);
  std::vector<std::uint32_t> corners;
  std::vector<std::uint32_t> loops = {0};
  for (std::size_t index = outer; index < end; ++index) {
    const std::span<const std::uint32_t> loop = mesh.loop(index);
    if (index != outer && glm::dot(mesh.AreaVector(index), normal) > 0) {
      corners.insert(corners.end(), loop.rbegin(), loop.rend());
    } else {
      corners.insert(corners.end(), loop.begin(), loop.end());
    }
    loops.push_back(corners.size());
  }
  std::vector<Vec2> points;
  points.reserve(corners.size());
  for (const std::uint32_t corner : corners) {
    const Vec3 offset = mesh.points[corner] - mesh.points[ring[0]];
    if (!IsKnown(offset)) return false;
    points.emplace_back(glm::dot(offset, x), glm::dot(offset, y));
  }
  const std::optional<Delaunay> delaunay = Delaunay::Of(points, loops);
  if (!delaunay) return false;
  for (std::size_t triangle = 0; triangle < delaunay->triangle_count(); ++triangle) {
    if (!delaunay->inside(triangle)) continue;
    const auto [a, b, c] = delaunay->corners(triangle);
    triangles.push_back({corners[a], corners[b], corners[c]});
  }
  return true;
}

}  // namespace ifcrev::shape
