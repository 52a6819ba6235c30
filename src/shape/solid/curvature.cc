// A mesh does not say which of its faces are flat by design, so its creases must tell.
//
// Take a column of radius 200 mm with 12 sides. Its facets form 14 flat regions. Each side is
// 103.5 mm wide and has a crease of 30 degrees to either hand, with a like neighbour beyond. So it
// is taken for a chord that leaves the surface at 15 degrees, under an arc that is
// 103.5 / 2 * tan(15 / 2) = 6.8 mm high. The ends meet the sides at 90 degrees, and are flat. So
// are the sides of a hexagon, the halves of a roof, which have one gentle crease each, and the web
// of a beam, which is far wider than the faces of its fillets.
#include "shape/solid/curvature.h"

#include <numeric>
#include <vector>

#include "absl/container/inlined_vector.h"

namespace ifcrev::shape {
namespace {

class CurvatureEstimator {
 public:
  CurvatureEstimator(const Adjacency& adjacency, std::span<Facet> facets)
      : adjacency_(adjacency), facets_(facets), region_of_(facets.size(), kNoRegion) {}

  void Run() {
    GrowRegions();
    if (!FindCreases()) return;
    for (Region& region : regions_) EstimateBetweenCreases(region);
    for (Region& region : regions_) EstimateAtEnd(region);
    Apply();
  }

 private:
  static constexpr std::uint32_t kNoRegion = ~std::uint32_t{0};
  static constexpr double kGentleTurn = 41 * kPi / 180;
  static constexpr std::size_t kMostCreases = 8;

  // Where a region turns gently into another.
  struct Crease {
    std::uint32_t neighbour;
    Vec3 point;
    Vec3 outward;  // in the region's plane, across the crease
    double turn;   // positive where the surface is convex
  };

  // Connected facets in one plane.
  struct Region {
    Vec3 normal;
    std::size_t begin;  // in `members_`
    std::size_t end;
    absl::InlinedVector<Crease, 2> creases;
    Bulge bulge;
    bool between_creases = false;
    bool cylindrical = false;
  };

  // The largest facets lead, as noise tilts them least.
  void GrowRegions() {
    constexpr double kInPlane = 2e-5;
    std::vector<absl::InlinedVector<std::uint32_t, 4>> neighbours(facets_.size());
    adjacency_.ForEachOpposedPair([&](const auto& a, const auto& b) {
      neighbours[a.facet].push_back(b.facet);
      neighbours[b.facet].push_back(a.facet);
    });
    std::vector<std::pair<double, std::uint32_t>> seeds;
    seeds.reserve(facets_.size());
    for (std::uint32_t i = 0; i < facets_.size(); ++i) {
      seeds.emplace_back(-glm::length(facets_[i].AreaVector()), i);
    }
    std::sort(seeds.begin(), seeds.end());
    for (const auto& [size, seed] : seeds) {
      if (region_of_[seed] != kNoRegion) continue;
      const Facet& plane = facets_[seed];
      const auto in_plane = [&](const Vec3& p) { return std::abs(plane.Height(p)) <= kInPlane; };
      const std::size_t begin = members_.size();
      region_of_[seed] = regions_.size();
      members_.push_back(seed);
      for (std::size_t at = begin; at < members_.size() && plane.has_area(); ++at) {
        for (const std::uint32_t next : neighbours[members_[at]]) {
          const Facet& facet = facets_[next];
          if (region_of_[next] != kNoRegion || glm::dot(facet.normal, plane.normal) < 0 ||
              !std::all_of(facet.corners.begin(), facet.corners.end(), in_plane)) {
            continue;
          }
          region_of_[next] = regions_.size();
          members_.push_back(next);
        }
      }
      regions_.push_back({plane.normal, begin, members_.size()});
    }
  }

  // Says whether there are any.
  bool FindCreases() {
    const double least_cosine = std::cos(kSharpestTurn);
    adjacency_.ForEachOpposedPair([&](const auto& a, const auto& b) {
      const std::uint32_t first = region_of_[a.facet];
      const std::uint32_t second = region_of_[b.facet];
      if (first == second ||
          glm::dot(regions_[first].normal, regions_[second].normal) < least_cosine)
        return;
      AddCrease(a, first, second);
      AddCrease(b, second, first);
    });
    std::sort(on_crease_.begin(), on_crease_.end());
    return !on_crease_.empty();
  }

  void AddCrease(const Adjacency::HalfEdge& edge, std::uint32_t own, std::uint32_t other) {
    on_crease_.insert(on_crease_.end(), {{own, edge.low}, {own, edge.high}});
    Region& region = regions_[own];
    const auto known = [&](const Crease& crease) { return crease.neighbour == other; };
    if (region.creases.size() > kMostCreases ||
        std::any_of(region.creases.begin(), region.creases.end(), known)) {
      return;
    }
    const Vec3& low = adjacency_.points()[edge.low];
    const Vec3 along = (adjacency_.points()[edge.high] - low) * (edge.rising ? 1.0 : -1.0);
    const Vec3 outward = glm::normalize(glm::cross(along, region.normal));
    if (!IsKnown(outward)) return;
    const Vec3& beyond = regions_[other].normal;
    region.creases.push_back(
        {other, low, outward,
         std::atan2(glm::dot(beyond, outward), glm::dot(beyond, region.normal))});
  }

  // How far the region reaches from the line of a crease. Infinite for one with very many.
  double Width(const Region& region, const Crease& crease) const {
    if (region.creases.size() > kMostCreases) return kInfinity;
    const Vec3 across =
        glm::normalize(crease.outward - glm::dot(crease.outward, region.normal) * region.normal);
    double width = 0;
    for (std::size_t at = region.begin; at < region.end; ++at) {
      for (const Vec3& corner : facets_[members_[at]].corners) {
        width = std::max(width, std::abs(glm::dot(corner - crease.point, across)));
      }
    }
    return width;
  }

  // The height of an arc over the region, as one crease suggests it. 0 if it suggests none.
  double SagBy(const Region& region, const Crease& crease) const {
    constexpr double kMuchWider = 4;
    const double own = Width(region, crease);
    const double other = Width(regions_[crease.neighbour], crease);
    if (!IsKnown(own) || own > kMuchWider * other) return 0;
    // Chords of one circle share the turn by their lengths, unless one of them was cut short.
    const double share = own < 2 * other && other < 2 * own ? own / (own + other) : 0.5;
    const double sag = own / 2 * std::tan(std::abs(crease.turn) * share / 2);
    return std::abs(crease.turn) <= kGentleTurn || sag <= kFineSag ? sag : 0;
  }

  void EstimateBetweenCreases(Region& region) const {
    if (region.creases.size() < 2) return;
    absl::InlinedVector<const Crease*, 4> creases;
    double sum = 0;
    double convex = 0;
    double concave = 0;
    for (const Crease& crease : region.creases) {
      const double sag = SagBy(region, crease);
      if (sag == 0) continue;
      creases.push_back(&crease);
      sum += sag;
      double& most = crease.turn > 0 ? convex : concave;
      most = std::max(most, sag);
    }
    double least_cosine = 1;
    for (const Crease* crease : creases) {
      least_cosine = std::min(least_cosine, glm::dot(crease->outward, creases.front()->outward));
    }
    constexpr double kSameHand = 0.7;
    if (least_cosine > kSameHand) return;
    region.between_creases = true;
    Bulge& bulge = region.bulge;
    bulge.side = convex > 3 * concave ? 1 : concave > 3 * convex ? -1 : 0;
    constexpr double kOpposite = -0.999;
    if (creases.size() == 2 && least_cosine < kOpposite && bulge.side != 0) {
      region.cylindrical = true;
      bulge.sag = sum / 2;
      bulge.across = -creases[0]->outward / Width(region, *creases[0]);
      bulge.start = glm::dot(bulge.across, creases[0]->point);
    } else {
      // A sphere rises 8/3 as high over an equilateral triangle as one crease suggests.
      bulge.sag = 3 * std::max(convex, concave);
    }
  }

  // The last face of an arc has one crease, and may be what a cut left of a whole one.
  void EstimateAtEnd(Region& region) const {
    constexpr double kAboutAsWide = 1.5;
    if (region.between_creases) return;
    for (const Crease& crease : region.creases) {
      const Region& neighbour = regions_[crease.neighbour];
      if (!neighbour.between_creases) continue;
      const double width = Width(region, crease);
      if (width > kAboutAsWide * Width(neighbour, crease)) continue;
      const double sag = std::min(neighbour.bulge.sag, width * std::abs(crease.turn) / 2);
      if (sag <= region.bulge.sag) continue;
      region.bulge = {.sag = sag, .side = crease.turn > 0 ? 1.0 : -1.0};
      region.cylindrical = neighbour.cylindrical;
    }
  }

  // A vertex on a crease lies on the true surface. Any other of a cylinder may lie on a chord.
  void Apply() {
    std::vector<double> sag_at(adjacency_.points().size());
    std::vector<double> slack_at(sag_at.size());
    for (std::size_t facet = 0; facet < facets_.size(); ++facet) {
      const double sag = regions_[region_of_[facet]].bulge.sag;
      if (sag == 0) continue;
      for (const std::uint32_t vertex : adjacency_.vertices(facet)) {
        sag_at[vertex] = std::max(sag_at[vertex], sag);
        if (regions_[region_of_[facet]].cylindrical &&
            !std::binary_search(on_crease_.begin(), on_crease_.end(),
                                std::pair(region_of_[facet], vertex))) {
          slack_at[vertex] = std::max(slack_at[vertex], sag);
        }
      }
    }
    for (const Region& region : regions_) {
      const auto members = std::span(members_).subspan(region.begin, region.end - region.begin);
      double outline_sag = 0;
      for (const std::uint32_t facet : members) {
        for (std::size_t i = 0; i < 3; ++i) {
          const std::uint32_t vertex = adjacency_.vertices(facet)[i];
          facets_[facet].slack[i] = slack_at[vertex];
          outline_sag = std::max(outline_sag, sag_at[vertex]);
        }
      }
      for (const std::uint32_t facet : members) {
        facets_[facet].bulge = region.bulge;
        facets_[facet].outline_sag = outline_sag;
      }
    }
  }

  const Adjacency& adjacency_;
  std::span<Facet> facets_;
  std::vector<std::uint32_t> region_of_;
  std::vector<std::uint32_t> members_;  // facets, region after region
  std::vector<Region> regions_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> on_crease_;  // a region and a vertex
};

}  // namespace

void EstimateCurvature(const Adjacency& adjacency, std::span<Facet> facets) {
  CurvatureEstimator(adjacency, facets).Run();
}

}  // namespace ifcrev::shape
