// Says what lies on the faces of a mesh.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "shape/box_tree.h"
#include "shape/mesh.h"

namespace ifcrev::shape {

class FaceIndex {
 public:
  // The mesh must outlive it.
  FaceIndex(const Mesh& mesh, double tolerance);

  // Whether the chosen faces of the other surface lie on this one and, if `sided`, face the same
  // way. Tries their corners, the middle of each edge and a point inside.
  bool Contains(const FaceIndex& other, std::span<const std::uint32_t> faces, bool sided) const;

 private:
  struct Facet {
    Vec3 normal{0.0};  // zero if the face has no area
    Vec3 centre{0.0};
    double warp = 0;      // how far its corners are from its plane
    bool sliver = false;  // so narrow that noise may turn it over
  };

  std::vector<Bounds> Measure();
  Vec3 PointInside(std::uint32_t face) const;
  bool Touches(std::uint32_t face, const Vec3& point, double slack) const;

  const Mesh& mesh_;
  double tolerance_;
  std::vector<Facet> facets_;
  BoxTree tree_;
};

}  // namespace ifcrev::shape
