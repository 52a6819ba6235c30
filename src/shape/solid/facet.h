// A triangle of a surface, with what is known of the true surface that it stands for.
#pragma once

#include <array>
#include <span>

#include "shape/box_tree.h"
#include "shape/transform.h"

namespace ifcrev::shape {

// How the true surface rises over a facet. All zero where it is flat.
struct Bulge {
  double sag = 0;      // its greatest height
  bool exact = false;  // the file defines the curved surface; otherwise a mesh suggests it
  // Exact only: the sag that the coarsest meshing of this surface would have.
  double coarsest_sag = 0;
  // Suggested only: 1 if it rises in front of the facet, -1 if behind, and 0 on a saddle.
  double side = 0;
  // Suggested only, on a strip of a cylinder: dot(across, point) - start runs from 0 to 1 over it.
  Vec3 across{0.0};
  double start = 0;
};

struct Facet {
  std::array<Vec3, 3> corners;  // counter-clockwise from the front
  Vec3 normal{0.0};             // zero if it has no area
  // How far each corner may be from the true surface. Infinite for one that a cut made.
  std::array<double, 3> slack{};
  Bulge bulge;
  double outline_sag = 0;  // how far the true outline of its face may be from the straight one
  double warp = 0;         // how far other triangles for the same bent face would be from it
  bool encloses = false;   // what is filled lies behind it, and nothing in front

  static Facet Through(const Vec3& a, const Vec3& b, const Vec3& c);

  bool curved() const { return bulge.sag > 0; }
  bool has_area() const { return normal != Vec3(0); }
  // Along the normal, and as long as twice its area.
  Vec3 AreaVector() const { return glm::cross(corners[1] - corners[0], corners[2] - corners[0]); }
  double Height(const Vec3& point) const { return glm::dot(point - corners[0], normal); }
  Bounds bounds() const;

  Vec3 Nearest(const Vec3& point) const;
  double Distance(const Vec3& point) const { return glm::distance(point, Nearest(point)); }
  // Whether the two are parallel, and the corners of one are that near to the other's plane.
  bool SharesPlane(const Facet& other, double tolerance) const;

  void Flip();
};

BoxTree TreeOver(std::span<const Facet> facets);

}  // namespace ifcrev::shape
