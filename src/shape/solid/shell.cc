#include "shape/solid/shell.h"

#include <functional>

#include "shape/same_path.h"
#include "shape/solid/curvature.h"

namespace ifcrev::shape {
namespace {

// They follow no axis or diagonal, so that they seldom meet an edge.
constexpr Vec3 kRayDirections[] = {{0.8712, 0.3547, 0.3394},  {-0.3281, 0.9043, -0.2731},
                                   {-0.3967, 0.2113, 0.8933}, {-0.8531, -0.3119, -0.4182},
                                   {0.2879, -0.9157, 0.2803}, {0.3701, -0.1873, -0.9099}};

Shell::Closure ClosureOf(const Adjacency& adjacency) {
  Path unmatched;  // edges that facets run along more often one way than the other
  Path odd;
  bool manifold = true;
  adjacency.ForEachEdge([&](std::span<const Adjacency::HalfEdge> uses) {
    int net = 0;
    for (const Adjacency::HalfEdge& use : uses) net += use.rising ? 1 : -1;
    manifold = manifold && uses.size() == 2;
    if (net == 0) return;
    const Edge edge{adjacency.points()[uses[0].low], adjacency.points()[uses[0].high]};
    unmatched.insert(unmatched.end(), std::abs(net), net > 0 ? edge : edge.Reversed());
    if (net % 2 != 0) odd.push_back(edge);
  });
  if (unmatched.empty()) {
    return manifold && adjacency.IsConnected() ? Shell::Closure::kSimple
                                               : Shell::Closure::kCompound;
  }
  // One long edge may lie against several short ones.
  constexpr double kCrack = 1e-4;
  if (odd.empty()) return Shell::Closure::kUnoriented;
  if (!CancelsOut(odd, kCrack, false)) return Shell::Closure::kOpen;
  return CancelsOut(unmatched, kCrack, true) ? Shell::Closure::kCompound
                                             : Shell::Closure::kUnoriented;
}

bool RayMeets(const Vec3& from, const Vec3& inverse_direction, const Bounds& box) {
  constexpr double kRounding = 1e-8;
  const Vec3 a = (box.min - from) * inverse_direction;
  const Vec3 b = (box.max - from) * inverse_direction;
  const double enters = std::max({std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z), 0.0});
  return enters <=
         std::min({std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)}) + kRounding;
}

}  // namespace

void SurfaceIntegrals::Add(const Facet& facet) {
  const Vec3 area = facet.AreaVector() / 2.0;
  net_area_ += area;
  area_ += glm::length(area);
  volume_ += glm::dot(facet.corners[0] - origin_, area) / 3;
}

Shell::Shell(std::vector<Facet> facets, bool solid) : facets_(std::move(facets)), solid_(solid) {
  const Adjacency adjacency(facets_);
  closure_ = ClosureOf(adjacency);
  if (std::none_of(facets_.begin(), facets_.end(), std::mem_fn(&Facet::curved))) {
    EstimateCurvature(adjacency, facets_);
  }
  std::erase_if(facets_, [](const Facet& facet) { return !facet.has_area(); });
  for (const Facet& facet : facets_) bounds_.Add(facet.bounds());
  SurfaceIntegrals integrals(bounds_.centre());
  for (const Facet& facet : facets_) integrals.Add(facet);
  encloses_ = closure_ != Closure::kOpen || (solid_ && integrals.balanced());
  if (encloses_ && integrals.volume() < 0) {
    for (Facet& facet : facets_) facet.Flip();
  }
}

const BoxTree& Shell::tree() const {
  if (!tree_) tree_ = TreeOver(facets_);
  return *tree_;
}

std::optional<bool> Shell::IsEnclosedAlong(const Vec3& point, const Vec3& direction,
                                           Work& work) const {
  constexpr double kOnEdge = 1e-9;
  const Vec3 inverse = 1.0 / direction;
  int winding = 0;
  const bool grazes = tree().AnyReached(
      [&](const Bounds& box) { return RayMeets(point, inverse, box); },
      [&](std::uint32_t index) {
        work.Spend(1);
        const Facet& facet = facets_[index];
        const double facing = glm::dot(facet.normal, direction);
        if (facet.Height(point) * facing >= 0) return false;
        bool on_edge = false;
        for (std::size_t i = 0; i < 3; ++i) {
          const Vec3 along = facet.corners[(i + 1) % 3] - facet.corners[i];
          const double side = glm::dot(glm::cross(facet.corners[i] - point, along), direction) *
                              (facing > 0 ? 1 : -1);
          if (side * side <= kOnEdge * kOnEdge * glm::dot(along, along)) {
            on_edge = true;
          } else if (side < 0) {
            return false;
          }
        }
        winding += facing > 0 ? 1 : -1;
        return on_edge;
      });
  if (grazes) return std::nullopt;
  return closure_ == Closure::kUnoriented ? winding % 2 != 0 : winding != 0;
}

bool Shell::Contains(const Vec3& point, Work& work) const {
  if (is_sheet() || !bounds_.Overlaps({point, point})) return false;
  int against = 0;
  for (const Vec3& direction : kRayDirections) {
    const std::optional<bool> enclosed = IsEnclosedAlong(point, direction, work);
    if (enclosed && closure_ != Closure::kOpen) return *enclosed;
    if (!enclosed.value_or(false) && ++against > 2) return false;
  }
  return true;
}

}  // namespace ifcrev::shape
