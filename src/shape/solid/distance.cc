// The furthest point need not be a corner. When a square hole in a wall is filled, every corner of
// either surface lies on the other, and yet the middle of the patch is far from the old wall.
//
// The distance to one facet is convex, so over a polygon it is greatest at a corner. That bounds
// the distance to the whole surface. Polygons whose bound is beyond the furthest point so far are
// divided, the highest bound first, until none is left.
#include "shape/solid/distance.h"

#include <queue>

#include "shape/solid/convex_polygon.h"

namespace ifcrev::shape {
namespace {

class DeviationSearch {
 public:
  explicit DeviationSearch(Work& work) : work_(work) {}

  Deviation Run(const Solid& a, const Solid& b) {
    const std::pair<const Solid*, const Solid*> ways[] = {{&b, &a}, {&a, &b}};
    for (const auto& [from, to] : ways) {
      for (const Facet& facet : from->facets()) {
        for (const Vec3& corner : facet.corners) Try(corner, *to, furthest_.distance);
        if (work_.spent()) return furthest_;
      }
    }
    for (const auto& [from, to] : ways) {
      for (const Facet& facet : from->facets()) {
        Add(PolygonOf(facet), *to, 0);
        if (work_.spent()) return furthest_;
      }
    }
    // Along a ridge between curved surfaces the bounds close slowly, long after the distance has.
    std::size_t left = 2000 + 4 * (a.facets().size() + b.facets().size());
    for (; left > 0 && !parts_.empty() && parts_.top().bound > Enough() && !work_.spent(); --left) {
      const Part part = parts_.top();
      parts_.pop();
      for (ConvexPolygon& polygon : Divide(part)) Add(std::move(polygon), *part.to, part.depth + 1);
    }
    return furthest_;
  }

 private:
  static constexpr double kFinest = 1e-6;

  struct Part {
    ConvexPolygon polygon;
    const Solid* to;
    const Facet* nearest;  // to its centre
    double bound;
    Vec3 worst;  // the corner that gives the bound
    int depth;

    bool operator<(const Part& other) const { return bound < other.bound; }
  };

  double Enough() const { return furthest_.distance * 1.001 + kFinest; }

  NearestFacet Try(const Vec3& point, const Solid& to, double near_enough) {
    // The next point is usually beside the last.
    if (near_enough > 0 && last_solid_ == &to && last_facet_->Distance(point) <= near_enough) {
      return {last_facet_, near_enough};
    }
    const NearestFacet nearest = NearestFacetTo(point, to, work_, near_enough);
    last_solid_ = &to;
    last_facet_ = nearest.facet;
    // Of points that are equally far but for rounding, the first is kept.
    if (nearest.distance > furthest_.distance * (1 + 1e-9)) furthest_ = {nearest.distance, point};
    return nearest;
  }

  void Add(ConvexPolygon polygon, const Solid& to, int depth) {
    const Facet* nearest = Try(CentreOf(polygon), to, 0).facet;
    Part part{std::move(polygon), &to, nearest, 0, Vec3(0), depth};
    for (const Vec3& corner : part.polygon) {
      const double distance = nearest->Distance(corner);
      if (depth > 0 && distance > furthest_.distance) Try(corner, to, furthest_.distance);
      if (distance <= part.bound) continue;
      part.bound = distance;
      part.worst = corner;
    }
    work_.Spend(part.polygon.size());
    if (part.bound > Enough()) parts_.push(std::move(part));
  }

  std::vector<ConvexPolygon> Divide(const Part& part) {
    const double margin = std::max(kFinest, furthest_.distance * 1e-4);
    if (part.depth % 4 == 3) return Halves(part.polygon, kFinest);
    std::vector<ConvexPolygon> parts = SplitByEdges(part.polygon, *part.nearest, margin);
    if (parts.empty()) parts = SplitAtRidge(part, margin);
    return parts.empty() ? Halves(part.polygon, kFinest) : parts;
  }

  // Where the facets nearest to the centre and to the worst corner would be equally far, if they
  // were whole planes.
  std::vector<ConvexPolygon> SplitAtRidge(const Part& part, double margin) {
    const Vec3 centre = CentreOf(part.polygon);
    const Vec3 first = part.nearest->Nearest(centre);
    const Vec3 second = NearestFacetTo(part.worst, *part.to, work_).facet->Nearest(part.worst);
    const Vec3 away_from_first = glm::normalize(centre - first);
    const Vec3 away_from_second = glm::normalize(part.worst - second);
    const Vec3 slope = away_from_first - away_from_second;
    const double lead =
        glm::dot(away_from_first, centre - first) - glm::dot(away_from_second, centre - second);
    const Vec3 on_ridge = centre - slope * (lead / glm::dot(slope, slope));
    if (!IsKnown(on_ridge)) return {};
    auto split = SplitByPlane(part.polygon, on_ridge, glm::normalize(slope), margin);
    if (!split) return {};
    return {std::move((*split)[0]), std::move((*split)[1])};
  }

  Work& work_;
  Deviation furthest_;
  std::priority_queue<Part> parts_;
  const Solid* last_solid_ = nullptr;
  const Facet* last_facet_ = nullptr;
};

}  // namespace

NearestFacet NearestFacetTo(const Vec3& point, const Solid& solid, Work& work, double near_enough) {
  NearestFacet nearest;
  double radius = kInfinity;
  solid.tree().VisitNear(point, radius, [&](std::uint32_t index) {
    work.Spend(1);
    const Facet& facet = solid.facets()[index];
    if (std::abs(facet.Height(point)) >= nearest.distance) return;
    const double distance = facet.Distance(point);
    if (distance >= nearest.distance) return;
    nearest = {&facet, distance};
    radius = distance <= std::max(near_enough, 1e-12) ? -1 : distance;
  });
  return nearest;
}

std::optional<Deviation> DeviationBetween(const Solid& a, const Solid& b, Work& work) {
  const auto is_known = [](const Solid& solid) {
    return IsKnown(solid.bounds().min) && IsKnown(solid.bounds().max);
  };
  if (!is_known(a) || !is_known(b)) return std::nullopt;
  return DeviationSearch(work).Run(a, b);
}

}  // namespace ifcrev::shape
