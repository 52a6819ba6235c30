// The triangles and lines that show a shape.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "shape/solid/facet.h"
#include "shape/triangulation.h"

namespace ifcrev::drawing {

using shape::Vec3;

// A `sag` bounds the distance from the true surface or curve.
struct Triangle {
  shape::TriangleCorners corners;
  double sag = 0;
  bool curved = false;  // it is part of a curved surface, and not only bounded by one
};

struct Segment {
  Vec3 from;
  Vec3 to;
  double sag = 0;

  shape::Bounds bounds() const { return {glm::min(from, to), glm::max(from, to)}; }
};

// Every coordinate is known.
struct Drawing {
  std::vector<Vec3> points;
  std::vector<Triangle> triangles;  // each has an area
  std::vector<Segment> edges;       // where the surfaces fold or end
  std::vector<Segment> curves;

  bool empty() const { return triangles.empty() && edges.empty() && curves.empty(); }
  std::size_t size() const { return triangles.size() + curves.size(); }
  shape::Facet FacetOf(const Triangle& triangle) const;

  // Adds one surface, with its edges. Its triangles may meet at T-junctions.
  void AddSurface(std::span<const Vec3> corners, std::span<const Triangle> surface);
  // The line is broken at a point that is not known.
  void AddPolyline(std::span<const Vec3> corners, const shape::Transform& place, double sag = 0);
  // The transform is rigid.
  Drawing Transformed(const shape::Transform& transform) const;
};

}  // namespace ifcrev::drawing
