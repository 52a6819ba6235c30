#include "shape/face_index.h"

namespace ifcrev::shape {

FaceIndex::FaceIndex(const Mesh& mesh, double tolerance)
    : mesh_(mesh), tolerance_(tolerance), facets_(mesh.face_count()), tree_(Measure()) {}

std::vector<Bounds> FaceIndex::Measure() {
  std::vector<Bounds> boxes(facets_.size());
  for (std::size_t face = 0; face < facets_.size(); ++face) {
    Facet& facet = facets_[face];
    const std::span<const std::uint32_t> outer = mesh_.loop(mesh_.faces[face]);
    for (const std::uint32_t corner : outer) {
      boxes[face].Add(mesh_.points[corner]);
      facet.centre += mesh_.points[corner] / static_cast<double>(outer.size());
    }
    const Vec3 area = mesh_.AreaVector(mesh_.faces[face]);
    const double twice_area = glm::length(area);
    if (twice_area > 0) facet.normal = area / twice_area;
    facet.sliver = !(twice_area > 2 * tolerance_ * glm::distance(boxes[face].min, boxes[face].max));
    for (const std::uint32_t corner : outer) {
      const double height = glm::dot(mesh_.points[corner] - facet.centre, facet.normal);
      facet.warp = std::max(facet.warp, std::abs(height));
    }
  }
  return boxes;
}

// Halfway from the middle of the longest edge to the edge that lies opposite.
Vec3 FaceIndex::PointInside(std::uint32_t face) const {
  Vec3 start = facets_[face].centre;
  Vec3 along(0);
  mesh_.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
    const Vec3 edge = mesh_.points[to] - mesh_.points[from];
    if (glm::dot(edge, edge) <= glm::dot(along, along)) return;
    along = edge;
    start = mesh_.points[from] + edge / 2.0;
  });
  const Vec3 inward = glm::normalize(glm::cross(facets_[face].normal, along));
  double reach = kInfinity;
  mesh_.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
    const Vec3 a = mesh_.points[from] - start;
    const Vec3 b = mesh_.points[to] - start;
    const double side_a = glm::dot(a, along);
    const double side_b = glm::dot(b, along);
    if ((side_a > 0) == (side_b > 0)) return;
    const double depth = glm::dot(a + (b - a) * (side_a / (side_a - side_b)), inward);
    if (depth > tolerance_) reach = std::min(reach, depth);
  });
  return IsKnown(reach) ? start + inward * (reach / 2) : start;
}

bool FaceIndex::Touches(std::uint32_t face, const Vec3& point, double slack) const {
  const Facet& facet = facets_[face];
  const double height = std::abs(glm::dot(point - facet.centre, facet.normal));
  if (height > tolerance_ + slack + facet.warp) return false;
  // Counts crossings of a ray in the coordinate plane that the face is nearest to.
  const Vec3 lean = glm::abs(facet.normal);
  const int u = lean.x >= std::max(lean.y, lean.z) ? 1 : 0;
  const int v = u == 1 || lean.y >= lean.z ? 2 : 1;
  bool inside = false;
  bool on_edge = false;
  mesh_.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
    const Vec3 a = mesh_.points[from] - point;
    const Vec3 b = mesh_.points[to] - point;
    if (std::min(a[v], b[v]) > tolerance_ || std::max(a[v], b[v]) < -tolerance_) return;
    if ((a[v] > 0) != (b[v] > 0) && a[u] + (b[u] - a[u]) * a[v] / (a[v] - b[v]) > 0) {
      inside = !inside;
    }
    const Edge edge{a, b};
    on_edge = on_edge || Near(edge.At(edge.Nearest(Vec3(0))), Vec3(0), tolerance_);
  });
  return on_edge || (inside && facet.normal != Vec3(0) && height <= tolerance_ + slack);
}

bool FaceIndex::Contains(const FaceIndex& other, std::span<const std::uint32_t> faces,
                         bool sided) const {
  const auto holds_corner = [&](const Vec3& point) {
    return tree_.Any(Around(point, tolerance_),
                     [&](std::uint32_t face) { return Touches(face, point, 0); });
  };
  // Between the corners of a face that is not quite flat, the file does not say where it runs.
  const auto holds = [&](const Vec3& point, double warp, const Vec3& normal) {
    return tree_.Any(Around(point, tolerance_ + warp), [&](std::uint32_t face) {
      const Facet& facet = facets_[face];
      return (!sided || facet.sliver || glm::dot(facet.normal, normal) >= 0) &&
             Touches(face, point, 2 * (warp + facet.warp));
    });
  };
  std::vector<bool> tried(other.mesh_.points.size());
  return std::all_of(faces.begin(), faces.end(), [&](std::uint32_t face) {
    const Facet& facet = other.facets_[face];
    bool carried = facet.sliver || holds(other.PointInside(face), facet.warp, facet.normal);
    other.mesh_.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
      const Vec3& start = other.mesh_.points[from];
      carried = carried && (tried[from] || holds_corner(start)) &&
                holds((start + other.mesh_.points[to]) / 2.0, 0, Vec3(0));
      tried[from] = true;
    });
    return carried;
  });
}

}  // namespace ifcrev::shape
