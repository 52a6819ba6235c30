// Divides edges as finely as the surfaces beside them need. A straight edge of a twisted surface
// needs corners that the line alone does not.
#include "shape/brep/curved_face.h"
#include "shape/brep/domain_loop.h"

namespace ifcrev::shape {
namespace {

class EdgeFitter {
 public:
  EdgeFitter(BrepShell& shell, ShellFace& face)
      : shell_(shell), face_(face), surface_(*face.surface) {}

  void Fit(ShellEdge& edge) {
    std::vector<ShellEdge::Corner> corners = {edge.corners.front()};
    for (std::size_t i = 1; i < edge.corners.size(); ++i) {
      Halve(*edge.curve, edge.corners[i], 0, corners);
    }
    edge.corners = std::move(corners);
  }

  // An edge that is closed has no ends to show that it runs the wrong way. But where a loop has
  // two that go round the surface alike, one must go there and the other back.
  void OpposeClosedEdges(std::vector<EdgeUse>& loop) {
    Vec2 total(0);
    for (EdgeUse& use : loop) {
      const VertexPair ends = shell_.EndsOf(use);
      if (ends.first != ends.second || loop.size() == 1) continue;
      VertexRing ring;
      for (const ShellEdge::Corner& corner : shell_.edges[use.edge].corners) {
        ring.push_back(corner.vertex);
      }
      Vec2 drift = Unwrap(shell_, face_, std::move(ring)).drift * (use.forward ? 1.0 : -1.0);
      if (glm::dot(drift, total) > 0) {
        use.forward = !use.forward;
        drift = -drift;
      }
      total += drift;
    }
  }

 private:
  void Halve(const ParametricCurve& curve, const ShellEdge::Corner& end, int depth,
             std::vector<ShellEdge::Corner>& corners) {
    constexpr int kDeepest = 7;
    const double middle = (corners.back().parameter + end.parameter) / 2;
    if (depth < kDeepest && Strays(corners.back().vertex, end.vertex) &&
        IsKnown(curve.At(middle))) {
      Halve(curve, {shell_.Vertex(curve.At(middle)), middle, end.sag}, depth + 1, corners);
      Halve(curve, end, depth + 1, corners);
    } else {
      corners.push_back(end);
    }
  }

  // Whether the straight way between them in the parameters is too far from their chord, or the
  // surface twists too much along it. A crease turns it in one half only, and is no twist.
  bool Strays(std::uint32_t from, std::uint32_t to) {
    const auto at_pole = [&](std::uint32_t v) { return PoleAt(surface_, shell_.points()[v]); };
    if (from == to || at_pole(from) != nullptr || at_pole(to) != nullptr ||
        !shell_.work().Spend(3 * surface_.cost())) {
      return false;
    }
    const Vec2 a = shell_.ParametersOf(face_, from, hint_);
    const Vec2 b = surface_.NearestTo(shell_.ParametersOf(face_, to, a), a);
    hint_ = b;
    const SurfacePoint start = surface_.Evaluate(a);
    const SurfacePoint middle = surface_.Evaluate((a + b) / 2.0);
    const SurfacePoint end = surface_.Evaluate(b);
    const Fineness& fineness = shell_.fineness();
    if (DistanceToSegment(middle.point, start.point, end.point) > 0.6 * fineness.sag) return true;
    const double first = glm::distance(start.normal(), middle.normal());
    const double second = glm::distance(middle.normal(), end.normal());
    return first + second > 1.05 * fineness.angle && std::min(first, second) > fineness.angle / 8 &&
           std::max(first, second) < 1.9 && !Near(start.point, end.point, fineness.sag);
  }

  BrepShell& shell_;
  ShellFace& face_;
  const ParametricSurface& surface_;
  std::optional<Vec2> hint_;
};

}  // namespace

absl::Status FitEdges(BrepShell& shell, ShellFace& face) {
  // On a sphere, every curve turns at least as much as the surface does.
  if (face.flat() || face.sphere) return absl::OkStatus();
  EdgeFitter fitter(shell, face);
  for (std::vector<EdgeUse>& loop : face.loops) {
    for (const EdgeUse& use : loop) {
      fitter.Fit(shell.edges[use.edge]);
      if (shell.work().spent()) return shell.Exhausted();
    }
    fitter.OpposeClosedEdges(loop);
  }
  return absl::OkStatus();
}

}  // namespace ifcrev::shape
