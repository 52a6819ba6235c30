// Cutting a window out of a wall leaves T-junctions: one long side of a triangle lies against the
// short sides of two others, and against the window for the rest of its length. No other triangle
// has both its ends, yet only that rest is an edge of the wall. So from a side that is not shared,
// the stretches are taken away along which another one continues the surface smoothly.
#include "drawing/edges.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "drawing/segment_set.h"

namespace ifcrev::drawing {
namespace {

struct TriangleSide {
  std::uint32_t low;  // the points at its ends
  std::uint32_t high;
  std::uint32_t triangle;
};

std::vector<TriangleSide> SortedSides(std::span<const Triangle> triangles) {
  std::vector<TriangleSide> sides;
  sides.reserve(3 * triangles.size());
  for (std::uint32_t index = 0; index < triangles.size(); ++index) {
    const auto& [a, b, c] = triangles[index].corners;
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, c), std::pair(c, a)}) {
      sides.push_back({std::min(from, to), std::max(from, to), index});
    }
  }
  std::sort(sides.begin(), sides.end(), [](const TriangleSide& a, const TriangleSide& b) {
    if (a.low != b.low) return a.low < b.low;
    return a.high != b.high ? a.high < b.high : a.triangle < b.triangle;
  });
  return sides;
}

}  // namespace

void AppendEdges(std::span<const Vec3> points, std::span<const Triangle> triangles,
                 std::vector<Segment>& edges) {
  // The cosines of the sharpest bends that count as smooth: 35°, and 50° on a curved surface.
  constexpr double kSmooth = 0.819;
  constexpr double kSmoothIfCurved = 0.643;
  constexpr double kCrack = 1e-4;
  constexpr std::uint64_t kStepsPerSide = 500;

  std::vector<Vec3> normals;
  normals.reserve(triangles.size());
  for (const Triangle& triangle : triangles) {
    const auto& [a, b, c] = triangle.corners;
    normals.push_back(glm::normalize(glm::cross(points[b] - points[a], points[c] - points[a])));
  }
  // Files are not reliable in which way a face turns.
  const auto is_smooth = [&](std::uint32_t a, std::uint32_t b) {
    const bool curved = triangles[a].curved && triangles[b].curved;
    return std::abs(glm::dot(normals[a], normals[b])) >= (curved ? kSmoothIfCurved : kSmooth);
  };

  const std::vector<TriangleSide> sides = SortedSides(triangles);
  std::vector<Segment> unshared;
  std::vector<std::uint32_t> owners;
  for (std::size_t begin = 0, end = 0; begin < sides.size(); begin = end) {
    const TriangleSide& first = sides[begin];
    bool folds = false;
    for (++end; end < sides.size() && sides[end].low == first.low && sides[end].high == first.high;
         ++end) {
      folds = folds || !is_smooth(first.triangle, sides[end].triangle);
    }
    if (folds) edges.push_back({points[first.low], points[first.high]});
    if (end - begin > 1) continue;
    unshared.push_back({points[first.low], points[first.high]});
    owners.push_back(first.triangle);
  }
  if (unshared.empty()) return;

  const SegmentSet others(unshared, kCrack);
  shape::Work work(kStepsPerSide * unshared.size());
  for (std::size_t i = 0; i < unshared.size() && !work.spent(); ++i) {
    const auto continues = [&](std::uint32_t other) {
      return owners[other] != owners[i] && is_smooth(owners[i], owners[other]);
    };
    others.AppendUncovered(unshared[i], continues, work, edges);
  }
}

}  // namespace ifcrev::drawing
