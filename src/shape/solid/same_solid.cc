// Each facet of either surface must be covered by the other, in every point. The facet nearest to
// its centre covers it if it covers its corners, as distance is convex. Otherwise it is cut along
// that facet's edges, and the parts are tried in turn. So a 10 mm hole in a large face is found:
// after a few cuts, a part is left whose centre has no facet near it.
//
// Curved facets may be a sag apart, which would hide a larger radius. So their corners, which lie
// on the true surface, are tested as well.
#include "shape/solid/same_solid.h"

#include "shape/solid/allowance.h"
#include "shape/solid/convex_polygon.h"
#include "shape/solid/distance.h"

namespace ifcrev::shape {
namespace {

double WidestReach(const Solid& solid) {
  double reach = 0;
  for (const Facet& facet : solid.facets()) reach = std::max(reach, ReachOf(facet));
  return reach;
}

// Tests the facets of one surface against another.
class Coverage {
 public:
  Coverage(const Solid& surface, double tolerance, double reach, Work& work,
           SurfaceAgreement& agreement)
      : surface_(surface),
        tolerance_(tolerance),
        reach_(reach),
        work_(work),
        agreement_(agreement) {}

  bool Covers(const Facet& facet) {
    if (!facet.has_area()) return true;
    bool plain = true;  // all was within the tolerance
    bool curved = facet.curved() || facet.warp > 0;
    parts_.clear();
    parts_.push_back(PolygonOf(facet));
    while (!parts_.empty()) {
      const ConvexPolygon part = std::move(parts_.back());
      parts_.pop_back();
      const Cover cover = CoverOf(facet, CentreOf(part));
      if (cover.facet == nullptr || work_.spent()) return false;
      work_.Spend(part.size());
      double furthest = 0;
      for (const Vec3& corner : part) furthest = std::max(furthest, cover.facet->Distance(corner));
      if (furthest > cover.allowed) {
        Divide(part, cover);
      } else if (furthest > tolerance_) {
        plain = false;
        curved = curved || cover.facet->curved() || cover.facet->warp > 0;
        NoteGap(facet, *cover.facet, cover.distance);
      }
    }
    if (plain) return true;
    for (std::size_t corner = 0; corner < 3; ++corner) {
      if (curved && !HoldsCorner(facet, corner)) return false;
      const double near_enough = has_other_corners_ ? agreement_.gap : tolerance_;
      const NearestFacet nearest =
          NearestFacetTo(facet.corners[corner], surface_, work_, near_enough);
      has_other_corners_ = has_other_corners_ || nearest.distance > tolerance_;
      NoteGap(facet, *nearest.facet, nearest.distance);
    }
    return true;
  }

  // Whether a corner of a covered facet was off the surface.
  bool has_other_corners() const { return has_other_corners_; }

 private:
  struct Cover {
    const Facet* facet = nullptr;
    double distance = 0;
    double allowed = 0;
  };

  // The nearest facet that may be as far from this point of `facet` as it is.
  Cover CoverOf(const Facet& facet, const Vec3& point) {
    Cover cover;
    double radius = tolerance_ + reach_;
    surface_.tree().VisitNear(point, radius, [&](std::uint32_t index) {
      work_.Spend(1);
      const Facet& other = surface_.facets()[index];
      if (!other.has_area() || std::abs(other.Height(point)) > radius) return;
      const double distance = other.Distance(point);
      if (distance > radius) return;
      const double allowed = AllowedGap(facet, other, tolerance_);
      if (distance > allowed) return;
      cover = {&other, distance, allowed};
      radius = distance < tolerance_ / 100 ? -1 : distance;
    });
    return cover;
  }

  void Divide(const ConvexPolygon& part, const Cover& cover) {
    // What juts out by less than this is covered, or nearly, and would only make slivers.
    const double margin =
        std::sqrt(cover.allowed * cover.allowed - cover.distance * cover.distance) / 4;
    std::vector<ConvexPolygon> parts =
        SplitByEdges(part, *cover.facet, std::max(margin, tolerance_ / 100));
    if (parts.empty()) parts = Halves(part, tolerance_ / 10);
    std::move(parts.begin(), parts.end(), std::back_inserter(parts_));
  }

  bool HoldsCorner(const Facet& facet, std::size_t corner) {
    // Noise turns a narrow facet any way.
    const Bounds box = facet.bounds();
    const double width = glm::length(facet.AreaVector()) / glm::distance(box.min, box.max);
    if (facet.slack[corner] == kInfinity || width < tolerance_) return true;
    double radius = tolerance_ + reach_ + 2 * facet.slack[corner];
    surface_.tree().VisitNear(facet.corners[corner], radius, [&](std::uint32_t index) {
      work_.Spend(1);
      if (CornerLiesOn(facet, corner, surface_.facets()[index], tolerance_)) radius = -1;
    });
    return radius < 0;
  }

  void NoteGap(const Facet& a, const Facet& b, double gap) {
    agreement_.gap = std::max(agreement_.gap, gap);
    // Between two exact surfaces the gap is of our own making.
    const bool meshed = (a.curved() || b.curved()) && !(a.bulge.exact && b.bulge.exact);
    agreement_.remeshed = agreement_.remeshed || (meshed && gap > tolerance_);
  }

  const Solid& surface_;
  double tolerance_;
  double reach_;
  Work& work_;
  SurfaceAgreement& agreement_;
  std::vector<ConvexPolygon> parts_;
  bool has_other_corners_ = false;
};

}  // namespace

std::optional<SurfaceAgreement> SameTrueSurface(const Solid& a, const Solid& b, double tolerance,
                                                Work& work) {
  SurfaceAgreement agreement;
  const double reach = WidestReach(a) + WidestReach(b);
  bool same_corners = true;
  for (const auto& [from, to] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    Coverage coverage(*to, tolerance, reach, work, agreement);
    for (const Facet& facet : from->facets()) {
      if (!coverage.Covers(facet)) return std::nullopt;
    }
    same_corners = same_corners && !coverage.has_other_corners();
  }
  // The same points, joined so differently, are an edit: a terrain's edge that was swapped.
  if (work.spent() || (agreement.remeshed && same_corners && agreement.gap > kDoubtfulSag))
    return std::nullopt;
  return agreement;
}

}  // namespace ifcrev::shape
