#include "drawing/drawing.h"

#include "drawing/edges.h"
#include "shape/vertex_welder.h"

namespace ifcrev::drawing {

shape::Facet Drawing::FacetOf(const Triangle& triangle) const {
  const auto& [a, b, c] = triangle.corners;
  return shape::Facet::Through(points[a], points[b], points[c]);
}

void Drawing::AddSurface(std::span<const Vec3> corners, std::span<const Triangle> surface) {
  constexpr double kSamePoint = 1e-5;
  constexpr std::uint32_t kUnused = ~std::uint32_t{0};
  const std::size_t first_point = points.size();
  const std::size_t first_triangle = triangles.size();
  shape::VertexWelder welder(kSamePoint, corners.size());
  std::vector<std::uint32_t> numbers(corners.size(), kUnused);
  const auto is_known = [&](std::uint32_t corner) { return shape::IsKnown(corners[corner]); };
  for (Triangle triangle : surface) {
    if (!std::all_of(triangle.corners.begin(), triangle.corners.end(), is_known)) continue;
    for (std::uint32_t& corner : triangle.corners) {
      if (numbers[corner] == kUnused) {
        numbers[corner] = first_point + welder.Number(corners[corner]);
        if (numbers[corner] == points.size()) points.push_back(corners[corner]);
      }
      corner = numbers[corner];
    }
    if (FacetOf(triangle).has_area()) triangles.push_back(triangle);
  }
  AppendEdges(points, std::span(triangles).subspan(first_triangle), edges);
}

void Drawing::AddPolyline(std::span<const Vec3> corners, const shape::Transform& place,
                          double sag) {
  for (std::size_t i = 1; i < corners.size(); ++i) {
    const Segment segment{place(corners[i - 1]), place(corners[i]), sag};
    if (shape::IsKnown(segment.from) && shape::IsKnown(segment.to) && segment.from != segment.to) {
      curves.push_back(segment);
    }
  }
}

Drawing Drawing::Transformed(const shape::Transform& transform) const {
  Drawing moved = *this;
  for (Vec3& point : moved.points) point = transform(point);
  for (std::vector<Segment>* segments : {&moved.edges, &moved.curves}) {
    for (Segment& each : *segments) each = {transform(each.from), transform(each.to), each.sag};
  }
  return moved;
}

}  // namespace ifcrev::drawing
