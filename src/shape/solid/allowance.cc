#include "shape/solid/allowance.h"

#include "shape/solid/curvature.h"

namespace ifcrev::shape {
namespace {

// What a sag that is estimated from a mesh may be off by, as a share of itself.
constexpr double kEstimateError = 0.25;

double SagBound(const Bulge& bulge) { return bulge.sag * (bulge.exact ? 1 : 1 + kEstimateError); }

// Against another mesh. Saddles and open surfaces are most often terrain, whose faces are its data.
double TrustedSag(const Facet& facet) {
  const Bulge& bulge = facet.bulge;
  const bool trusted =
      bulge.exact || bulge.across != Vec3(0) || (facet.encloses && bulge.side != 0);
  return trusted ? SagBound(bulge) : std::min(SagBound(bulge), kDoubtfulSag);
}

// A mesh need not show by its creases that it is curved, if it keeps this near to a curved surface.
double FineMeshGap(const Bulge& bulge) {
  return std::min(bulge.exact ? bulge.coarsest_sag : SagBound(bulge), kFineSag);
}

double CurvedGap(const Facet& a, const Facet& b) {
  if (a.bulge.exact && b.bulge.exact) return a.bulge.sag + b.bulge.sag;
  if (a.bulge.exact) return a.bulge.sag + std::max(SagBound(b.bulge), FineMeshGap(a.bulge));
  if (b.bulge.exact) return CurvedGap(b, a);
  if (a.curved() && b.curved()) return std::max(TrustedSag(a), TrustedSag(b));
  return std::max(FineMeshGap(a.bulge), FineMeshGap(b.bulge));
}

// The most that the true surface rises over a point of the facet, as a share of the sag. It is 0 at
// corners that lie on the true surface.
double ShareOfSag(const Facet& facet, const Vec3& point) {
  const double whole = glm::dot(facet.AreaVector(), facet.normal);
  double share = 1;
  for (std::size_t i = 0; i < 3; ++i) {
    if (facet.slack[i] > 0) continue;
    const Vec3 opposite =
        glm::cross(facet.corners[(i + 1) % 3] - point, facet.corners[(i + 2) % 3] - point);
    share = std::min(share, 4 * (1 - glm::dot(opposite, facet.normal) / whole));
  }
  return std::max(share, 0.0);
}

}  // namespace

double AllowedGap(const Facet& a, const Facet& b, double tolerance) {
  const double plain = tolerance + std::max(a.warp, b.warp);
  if (a.curved() || b.curved()) return plain + CurvedGap(a, b);
  double outline = std::max(a.outline_sag, b.outline_sag);
  // The faces beside it would show that the outline of a closed surface moved. An open one has
  // none.
  if (!a.encloses || !b.encloses) outline = std::min(outline, kFineSag);
  if (outline == 0 || !a.SharesPlane(b, tolerance)) return plain;
  return plain + outline * (1 + kEstimateError) + std::min({a.outline_sag, b.outline_sag, outline});
}

double ReachOf(const Facet& facet) {
  return facet.warp + FineMeshGap(facet.bulge) +
         std::max(facet.bulge.sag, facet.outline_sag) * (1 + kEstimateError);
}

bool CornerLiesOn(const Facet& facet, std::size_t corner, const Facet& other, double tolerance) {
  // The rim of a cylinder lies on its end whatever the radius, so only a like facet counts.
  constexpr double kRoughlyParallel = 0.5;
  if (std::abs(glm::dot(facet.normal, other.normal)) < kRoughlyParallel) return false;
  const Vec3& point = facet.corners[corner];
  const Vec3 nearest = other.Nearest(point);
  const double distance = glm::distance(point, nearest);
  const double slack = tolerance + facet.slack[corner] * (1 + kEstimateError);
  const Bulge& bulge = other.bulge;
  // Against an exact surface it is the mesh whose corners are put to the test.
  if ((facet.bulge.exact && !bulge.exact) || (!facet.curved() && !other.curved())) {
    const double warp = std::max(facet.warp, other.warp);
    return distance <= std::max(slack, AllowedGap(facet, other, tolerance) - warp);
  }
  if (!other.curved()) return distance <= slack;

  const double share = ShareOfSag(other, nearest);
  if (distance > slack + share * TrustedSag(other)) return false;
  if (bulge.exact || bulge.sag <= kFineSag) return true;
  const double rise = other.Height(point) * bulge.side;
  if (bulge.across == Vec3(0) || !facet.curved()) return rise >= -slack;
  const double across = std::clamp(glm::dot(bulge.across, point) - bulge.start, 0.0, 1.0);
  const double arc = 4 * across * (1 - across) * bulge.sag;
  return std::abs(rise - arc) <= slack + kEstimateError * arc;
}

}  // namespace ifcrev::shape
