// The face's domain is triangulated with the crossings of the surface's grid in it, and triangles
// that sag too much are split. The parameters are scaled so that a cell of the grid is about
// square, which makes triangles long where the surface is straight.
#include "shape/brep/curved_face.h"

#include <bit>

#include "base/status.h"
#include "shape/brep/face_domain.h"

namespace ifcrev::shape {
namespace {

// The largest height over a triangle of the quadratic that is 0 at its corners, and has these
// heights at the middles of its sides.
double QuadraticPeak(const std::array<double, 3>& heights) {
  const auto [a, b, c] = heights;
  const double on_sides = std::max({std::abs(a), std::abs(b), std::abs(c)});
  Vec3 peak(b * (a + c - b), c * (a + b - c), a * (b + c - a));
  if (!(peak.x * peak.y > 0 && peak.y * peak.z > 0)) return on_sides;
  peak /= peak.x + peak.y + peak.z;
  return std::max(on_sides,
                  4 * std::abs(a * peak.x * peak.y + b * peak.y * peak.z + c * peak.z * peak.x));
}

class FaceMesher {
 public:
  FaceMesher(BrepShell& shell, const ParametricSurface& surface)
      : shell_(shell), surface_(surface) {}

  absl::Status Run(const FaceDomain& domain, std::vector<FaceTriangle>& triangles) {
    IFCREV_RETURN_IF_ERROR(LayGrid(domain));
    std::vector<Vec2> points;
    std::vector<std::uint32_t> loops = {0};
    Bounds extent;
    double widest_gap = 0;
    for (const DomainLoop& loop : domain.loops) {
      for (const DomainCorner& corner : loop.corners) {
        const Vec3 point = surface_.At(corner.uv);
        const double gap = glm::distance(point, shell_.points()[corner.vertex]);
        if (!(gap <= widest_gap)) widest_gap = IsKnown(gap) ? gap : kInfinity;
        extent.Add(point);
        nodes_.push_back({corner, point, gap});
        points.push_back(corner.uv * scale_);
      }
      loops.push_back(points.size());
    }
    if (!(widest_gap <= 1e-3 + 0.1 * glm::distance(extent.min, extent.max))) {
      return absl::UnimplementedError("the edges of a curved face are not on its surface");
    }
    if (!shell_.work().Spend(300 * points.size())) return shell_.Exhausted();
    std::optional<Delaunay> delaunay = Delaunay::Of(points, loops);
    if (!delaunay) return absl::UnimplementedError("the loops of a face cross");
    if (!AddGrid(domain, *delaunay) || !Refine(*delaunay)) return shell_.Exhausted();

    for (std::size_t index = 0; index < measures_.size(); ++index) {
      if (!delaunay->inside(index)) continue;
      const auto [a, b, c] = VerticesOf(measures_[index].corners);
      if (Collapses({a, b, c})) continue;
      triangles.push_back(
          {{a, domain.reversed ? c : b, domain.reversed ? b : c},
           measures_[index].sag,
           delaunay->fixed(index, 0) || delaunay->fixed(index, 1) || delaunay->fixed(index, 2)});
    }
    return absl::OkStatus();
  }

 private:
  using Corners = std::array<std::uint32_t, 3>;
  struct Node {
    DomainCorner corner;
    Vec3 point;  // on the surface, which a vertex of an edge may miss by `gap`
    double gap;
  };
  // The surface over a side of a triangle.
  struct Bulge {
    double height = 0;  // where it is furthest
    Vec3 normal{0.0};   // in the middle
  };
  struct Measure {
    Corners corners{};
    std::array<Bulge, 3> sides{};
    double sag = 0;
    std::optional<Vec2> split;  // where a vertex should be added
  };

  // As one does that has two corners on a pole.
  static bool Collapses(const Corners& v) { return v[0] == v[1] || v[1] == v[2] || v[2] == v[0]; }

  Corners VerticesOf(const Corners& c) const {
    return {nodes_[c[0]].corner.vertex, nodes_[c[1]].corner.vertex, nodes_[c[2]].corner.vertex};
  }

  absl::Status LayGrid(const FaceDomain& domain) {
    const auto [low, high] = domain.loops.front().Box();
    if (!IsKnown(Vec3(high - low, 0))) return absl::UnimplementedError("a face of it is not known");
    for (const int axis : {0, 1}) {
      lines_[axis] = surface_.GridLines(axis, low, high, shell_.grid_fineness(), shell_.work());
      if (lines_[axis].empty()) return shell_.Exhausted();
      const double cells = lines_[axis].size() == 2 ? 0.25 : lines_[axis].size() - 1.0;
      scale_[axis] = cells / std::max(high[axis] - low[axis], 1e-30);
    }
    const bool too_many = lines_[0].size() > 8 * shell_.fineness().most_faces / lines_[1].size();
    return too_many || !shell_.work().Spend(lines_[0].size() * lines_[1].size() * 20)
               ? shell_.Exhausted()
               : absl::OkStatus();
  }

  // In cells of the grid, which need not be of one size.
  Vec3 GridPosition(const Vec2& uv) const {
    Vec3 position(0);
    for (const int axis : {0, 1}) {
      const std::vector<double>& lines = lines_[axis];
      const auto after = std::upper_bound(lines.begin() + 1, lines.end() - 1, uv[axis]);
      const double share = (uv[axis] - after[-1]) / (after[0] - after[-1]);
      position[axis] = (after - lines.begin() - 1) + std::fmax(0.0, std::fmin(share, 1.0));
    }
    return position;
  }

  // Crossings close to an edge are left out, since they would make slivers.
  bool AddGrid(const FaceDomain& domain, Delaunay& delaunay) {
    constexpr double kClearance = 0.3;
    const std::size_t columns = lines_[0].size();
    const std::size_t rows = lines_[1].size();
    if (columns == 2 || rows == 2) return true;
    std::vector<bool> close(columns * rows);
    for (const DomainLoop& loop : domain.loops) {
      for (std::size_t i = 0; i < loop.corners.size(); ++i) {
        const Vec3 a = GridPosition(loop.at(i).uv);
        const Vec3 b = GridPosition(loop.at(i + 1).uv);
        const int steps = 1 + static_cast<int>(4 * glm::distance(a, b));
        if (!shell_.work().Spend(10 * steps)) return false;
        for (int step = 0; step <= steps; ++step) {
          const Vec3 crossing = glm::round(a + (b - a) * (1.0 * step / steps));
          if (DistanceToSegment(crossing, a, b) < kClearance) {
            close[static_cast<std::size_t>(crossing.y * columns + crossing.x)] = true;
          }
        }
      }
    }
    // From coarse to fine, which keeps the flips for each vertex few.
    std::size_t near = 0;
    for (std::size_t stride = std::bit_floor(std::max(columns, rows)); stride > 0; stride /= 2) {
      for (std::size_t row = 1; row + 1 < rows; row += stride) {
        for (std::size_t column = 1; column + 1 < columns; column += stride) {
          const std::size_t index = row * columns + column;
          if (close[index]) continue;
          close[index] = true;
          if (!Add({lines_[0][column], lines_[1][row]}, near, delaunay)) return false;
        }
      }
    }
    return true;
  }

  // False if there is no room for more.
  bool Add(const Vec2& uv, std::size_t& near, Delaunay& delaunay) {
    if (delaunay.Add(uv * scale_, near)) {
      const Vec3 point = surface_.At(uv);
      nodes_.push_back({{uv, shell_.InnerVertex(point)}, point, 0});
    }
    return shell_.work().Spend(surface_.cost() + 100) && !delaunay.exhausted() &&
           nodes_.size() <= shell_.fineness().most_faces;
  }

  bool Refine(Delaunay& delaunay) {
    constexpr int kMostRounds = 24;
    for (int round = 0;; ++round) {
      measures_.resize(delaunay.triangle_count());
      std::vector<std::size_t> coarse;
      for (std::size_t index = 0; index < measures_.size(); ++index) {
        if (!delaunay.inside(index) || delaunay.corners(index) == measures_[index].corners)
          continue;
        if (!shell_.work().Spend((surface_.elementary() ? 2 : 5) * surface_.cost())) return false;
        measures_[index] = MeasureOf(delaunay, index);
        if (measures_[index].split) coarse.push_back(index);
      }
      if (coarse.empty() || round == kMostRounds) return true;
      for (std::size_t index : coarse) {
        const Measure& measure = measures_[index];
        if (measure.split && delaunay.corners(index) == measure.corners &&
            !Add(*measure.split, index, delaunay)) {
          return false;
        }
      }
    }
  }

  Bulge BulgeOver(const Node& from, const Node& to) const {
    Vec2 a = from.corner.uv;
    Vec2 b = to.corner.uv;
    // A side that ends at a pole comes straight at it, whichever corner stands for the pole.
    if (const Pole* pole = from.corner.pole) a[pole->axis] = b[pole->axis];
    if (const Pole* pole = to.corner.pole) b[pole->axis] = a[pole->axis];
    Bulge bulge;
    for (const double share : {0.25, 0.75, 0.5}) {
      if (share != 0.5 && surface_.elementary()) continue;
      const SurfacePoint probe = surface_.Evaluate(a + (b - a) * share);
      bulge.normal = probe.normal();
      const double height =
          glm::dot(probe.point - from.point - (to.point - from.point) * share, bulge.normal);
      if (std::abs(height) > std::abs(bulge.height)) bulge.height = height;
    }
    return bulge;
  }

  // The neighbour has often measured the side already.
  Bulge BulgeOf(const Delaunay& delaunay, std::size_t index, int side) const {
    const Corners corners = delaunay.corners(index);
    const std::uint32_t from = corners[side];
    const std::uint32_t to = corners[(side + 1) % 3];
    const auto [neighbour, there] = delaunay.beyond(index, side);
    const Measure& known = measures_[neighbour];
    const bool same = known.corners[there] == to && known.corners[(there + 1) % 3] == from;
    return same ? known.sides[there] : BulgeOver(nodes_[from], nodes_[to]);
  }

  Measure MeasureOf(const Delaunay& delaunay, std::size_t index) const {
    constexpr double kBetweenProbes = 1.1;
    Measure measure{delaunay.corners(index)};
    double on_edges = 0;
    double gap = 0;
    double worst = -1;
    Vec2 split(0);
    for (int side = 0; side < 3; ++side) {
      const Node& from = nodes_[measure.corners[side]];
      measure.sides[side] = BulgeOf(delaunay, index, side);
      const double height = std::abs(measure.sides[side].height);
      gap = std::max(gap, from.gap);
      if (delaunay.fixed(index, side)) {
        on_edges = std::max(on_edges, height);
      } else if (height > worst) {
        worst = height;
        split = (from.corner.uv + nodes_[measure.corners[(side + 1) % 3]].corner.uv) / 2.0;
      }
    }
    if (Collapses(VerticesOf(measure.corners))) return measure;
    const auto& [a, b, c] = measure.sides;
    const double sag = QuadraticPeak({a.height, b.height, c.height}) * kBetweenProbes;
    measure.sag = sag < 1e-10 && gap < ParametricCurve::kClosingGap ? 0 : sag + gap;

    // An edge is not divided here, so no triangle beside it can sag less than it does.
    const Fineness& fineness = shell_.fineness();
    const double allowed = std::max(fineness.sag - std::min(gap, fineness.sag / 4), 1.5 * on_edges);
    const double turn =
        std::max({glm::distance(a.normal, b.normal), glm::distance(b.normal, c.normal),
                  glm::distance(c.normal, a.normal)});
    const bool turns = turn > 0.8 * fineness.angle && worst > fineness.sag / 8;
    if (worst >= 0 && (sag > allowed || turns)) measure.split = split;
    return measure;
  }

  BrepShell& shell_;
  const ParametricSurface& surface_;
  std::array<std::vector<double>, 2> lines_;
  Vec2 scale_{1.0};
  std::vector<Node> nodes_;  // the vertices of the triangulation
  std::vector<Measure> measures_;
};

}  // namespace

absl::StatusOr<std::vector<FaceTriangle>> TriangulateCurvedFace(BrepShell& shell, ShellFace& face) {
  IFCREV_ASSIGN_OR_RETURN(const std::vector<FaceDomain> domains, DomainsOf(shell, face));
  std::vector<FaceTriangle> triangles;
  for (const FaceDomain& domain : domains) {
    IFCREV_RETURN_IF_ERROR(FaceMesher(shell, *face.surface).Run(domain, triangles));
    if (triangles.size() > shell.fineness().most_faces) return shell.Exhausted();
  }
  return triangles;
}

}  // namespace ifcrev::shape
