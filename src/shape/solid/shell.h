// The facets of one item, and the space that they enclose.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "shape/solid/adjacency.h"
#include "shape/work.h"

namespace ifcrev::shape {

// It indexes its facets when first asked, so it belongs to one thread.
class Shell {
 public:
  enum class Closure : std::uint8_t {
    kSimple,      // closed and connected, with two facets at each edge
    kCompound,    // closed, but its parts may touch, overlap or lie in each other
    kUnoriented,  // closed, but its facets disagree on the outside
    kOpen,
  };

  // Turns the facets outwards if they are inside out, and estimates the curvature if none is given.
  // `solid` says whether they are meant to enclose something.
  Shell(std::vector<Facet> facets, bool solid);

  const std::vector<Facet>& facets() const { return facets_; }
  const Bounds& bounds() const { return bounds_; }
  const BoxTree& tree() const;
  Closure closure() const { return closure_; }
  // A surface that is neither closed nor meant to be. It contains no point.
  bool is_sheet() const { return closure_ == Closure::kOpen && !solid_; }
  // Closed, or meant to be and nearly so.
  bool encloses() const { return encloses_; }

  // For an open shell, by the vote of several rays.
  bool Contains(const Vec3& point, Work& work) const;

 private:
  // Absent if the ray grazes an edge.
  std::optional<bool> IsEnclosedAlong(const Vec3& point, const Vec3& direction, Work& work) const;

  std::vector<Facet> facets_;
  bool solid_;
  bool encloses_;
  Closure closure_;
  Bounds bounds_;
  mutable std::optional<BoxTree> tree_;
};

// Sums over facets, from which the size of a surface follows.
class SurfaceIntegrals {
 public:
  // The nearer `origin` is to the facets, the less does a gap between them matter.
  explicit SurfaceIntegrals(const Vec3& origin) : origin_(origin) {}

  void Add(const Facet& facet);

  double area() const { return area_; }
  double volume() const { return volume_; }  // negative if the facets face inwards
  // Whether as much of them faces one way as the other, as it must if they are closed.
  bool balanced() const { return glm::length(net_area_) < 0.01 * area_; }

 private:
  Vec3 origin_;
  Vec3 net_area_{0.0};
  double area_ = 0;
  double volume_ = 0;
};

}  // namespace ifcrev::shape
