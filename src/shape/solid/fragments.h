// Divides a facet where other facets cross it, touch it or lie on it.
#pragma once

#include <vector>

#include "shape/solid/convex_polygon.h"
#include "shape/work.h"

namespace ifcrev::shape {

class FacetDivider {
 public:
  // Faces that are nearer to each other than `resolution` touch. The facet must have an area.
  FacetDivider(const Facet& facet, double resolution, Work& work)
      : facet_(facet), resolution_(resolution), work_(work) {}

  // Takes note of a facet nearby, which must outlive it. Where the two lie on each other, the part
  // goes to `other` if that `has_priority`. Says whether `other` divides this one.
  bool Meet(const Facet& other, bool has_priority);

  // Parts that no facet crosses, less those that went to others.
  std::vector<ConvexPolygon> Fragments();
  // After Fragments(): whether any went to others.
  bool lost_parts() const { return lost_parts_; }

 private:
  struct Segment {
    Vec3 from;
    Vec3 to;
    Vec3 side;  // across it in the facet's plane, of length 1
  };

  bool AddSegment(const Vec3& from, const Vec3& to);
  bool Crosses(const Segment& segment, const ConvexPolygon& polygon) const;
  bool IsTaken(const ConvexPolygon& fragment);
  double margin() const { return resolution_ / 4; }

  const Facet& facet_;
  double resolution_;
  Work& work_;
  std::vector<Segment> segments_;
  std::vector<const Facet*> coincident_;
  bool lost_parts_ = false;
};

}  // namespace ifcrev::shape
