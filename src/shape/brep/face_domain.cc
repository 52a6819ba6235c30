#include "shape/brep/face_domain.h"

#include <functional>
#include <tuple>

#include "base/status.h"
#include "shape/brep/sphere_axis.h"

namespace ifcrev::shape {
namespace {

absl::Status UnclearFace() {
  return absl::UnimplementedError(
      "the loops of a curved face do not enclose a part of its surface");
}

class DomainBuilder {
 public:
  DomainBuilder(BrepShell& shell, ShellFace& face)
      : shell_(shell), face_(face), surface_(*face.surface) {}

  absl::StatusOr<std::vector<FaceDomain>> Build(std::vector<VertexRing> rings) {
    std::vector<DomainLoop> loops;
    std::vector<DomainLoop> drifting;
    for (VertexRing& ring : rings) {
      if (!face_.same_sense) std::reverse(ring.begin(), ring.end());
      DomainLoop loop = Unwrap(shell_, face_, std::move(ring));
      if (loop.corners.empty()) continue;
      if (!IsKnown(Vec3(loop.drift, 0))) return UnclearFace();
      (loop.drift == Vec2(0) ? loops : drifting).push_back(std::move(loop));
    }
    if (shell_.work().spent()) return shell_.Exhausted();
    std::vector<std::pair<double, std::size_t>> by_size;
    for (const DomainLoop& loop : loops) {
      by_size.emplace_back(-std::abs(loop.Area()), by_size.size());
      if (!IsKnown(by_size.back().first)) return UnclearFace();
    }
    std::sort(by_size.begin(), by_size.end());

    bool reversed = !face_.same_sense;
    std::vector<Region> regions;
    if (!drifting.empty()) {
      IFCREV_ASSIGN_OR_RETURN(DomainLoop outline, Band(std::move(drifting), loops, reversed));
      regions.push_back({std::move(outline), std::move(loops)});
    } else if (loops.empty() ? face_.sphere.has_value() : IsHole(loops[by_size[0].second])) {
      IFCREV_ASSIGN_OR_RETURN(DomainLoop outline, Whole(loops));
      regions.push_back({std::move(outline), std::move(loops)});
    } else {
      if (!loops.empty() && loops[by_size[0].second].Area() < 0) reversed = !reversed;
      for (const auto& [size, index] : by_size) Nest(std::move(loops[index]), regions);
    }

    std::vector<FaceDomain> domains;
    for (auto& [outline, holes] : regions) {
      FaceDomain& domain = domains.emplace_back(FaceDomain{.reversed = reversed});
      IFCREV_ASSIGN_OR_RETURN(domain.loops.emplace_back(), DivideAtPoles(outline));
      const std::array<Vec2, 2> box = outline.Box();
      for (DomainLoop& hole : holes) {
        if (hole.Area() > 0) hole.Reverse();
        if (!AppendCopies(hole, box, domain.loops)) return shell_.Exhausted();
      }
    }
    return domains;
  }

 private:
  struct Region {
    DomainLoop outline;
    std::vector<DomainLoop> holes;
  };

  // Makes the loop a hole of the region that it is in, or else the outline of another: some files
  // write several patches of one surface as one face. No earlier loop may be smaller.
  void Nest(DomainLoop loop, std::vector<Region>& regions) {
    if (loop.Area() < 0) loop.Reverse();
    // A little inside it, since it may touch another. Most of three such points decide.
    std::array<Vec2, 3> probes;
    for (std::size_t i = 0; i < probes.size(); ++i) {
      const std::size_t corner = i * loop.corners.size() / probes.size();
      const Vec2 side = loop.at(corner + 1).uv - loop.at(corner).uv;
      probes[i] = loop.at(corner).uv + side / 2.0 + Vec2(-side.y, side.x) * 1e-4;
    }
    const auto is_around = [&](const DomainLoop& other) {
      if (!shell_.work().Spend(4 * other.corners.size())) return false;
      const std::array<Vec2, 2> box = other.Box();
      return std::count_if(probes.begin(), probes.end(), [&](const Vec2& probe) {
               return other.Contains(surface_.NearestTo(probe, (box[0] + box[1]) / 2.0));
             }) >= 2;
    };
    for (Region& region : regions) {
      if (shell_.work().spent()) return;
      if (is_around(region.outline) &&
          std::none_of(region.holes.begin(), region.holes.end(), is_around)) {
        region.holes.push_back(std::move(loop));
        return;
      }
    }
    regions.push_back({std::move(loop)});
  }

  bool IsInner(const Pole& pole) const {
    return std::any_of(face_.inner_points.begin(), face_.inner_points.end(),
                       [&](const Vec3& point) { return PoleAt(surface_, point) == &pole; });
  }

  DomainLoop LoopOf(const Pole& pole, double sense) {
    DomainLoop loop{{{Vec2(0), shell_.Vertex(pole.point), &pole}}};
    loop.corners[0].uv[1 - pole.axis] = pole.value;
    loop.drift[pole.axis] = sense * surface_.range(pole.axis).length();
    return loop;
  }

  // Whether the face is all of a surface without a border, but for what the loop goes round.
  bool IsHole(const DomainLoop& loop) const {
    const std::vector<Pole>& poles = surface_.poles();
    const bool ball = poles.size() == 2 && poles[0].axis == poles[1].axis &&
                      surface_.range(poles[0].axis).periodic;
    if (!ball && !(surface_.range(0).periodic && surface_.range(1).periodic)) return false;
    if (std::any_of(loop.corners.begin(), loop.corners.end(), std::mem_fn(&DomainCorner::pole))) {
      return false;
    }
    if (ball && (IsInner(poles[0]) || IsInner(poles[1]))) return true;
    if (face_.sphere) return loop.Area() < 0;
    const auto [low, high] = loop.Box();
    const auto short_of_period = [&, size = high - low](int axis) {
      return size[axis] < surface_.range(axis).length() * 0.999;
    };
    return loop.Area() < 0 && !face_.has_outer_bound && short_of_period(0) && short_of_period(1);
  }

  // The outline of such a surface.
  absl::StatusOr<DomainLoop> Whole(const std::vector<DomainLoop>& holes) {
    const std::vector<Pole>& poles = surface_.poles();
    if (poles.size() == 2) {
      const int lower = poles[0].axis == 0 ? 0 : 1;
      return CutBand(shell_, surface_, poles[0].axis, LoopOf(poles[lower], 1),
                     LoopOf(poles[1 - lower], -1), holes);
    }
    if (holes.empty()) return UnclearFace();
    // A ring is cut along a circle as far from its first hole as can be.
    const auto [low, high] = holes.front().Box();
    const Vec2 period(surface_.range(0).length(), surface_.range(1).length());
    const Vec2 start = (low + high - period) / 2.0;
    for (const DomainLoop& hole : holes) {
      const auto [bottom, top] = hole.Box();
      const double cut = surface_.range(1).NearestTo(start.y, (bottom.y + top.y) / 2);
      if (cut >= bottom.y && cut <= top.y) return UnclearFace();
    }
    DomainLoop lower{{{start, shell_.Vertex(surface_.At(start))}}, {period.x, 0}};
    if (!AppendBetween(shell_, surface_, lower.at(0), lower.at(1), lower.corners)) {
      return shell_.Exhausted();
    }
    DomainLoop upper = lower;
    upper.Shift({0, period.y});
    upper.Reverse();
    return CutBand(shell_, surface_, 0, std::move(lower), std::move(upper), holes);
  }

  // The mean of the other parameter, which grows to the left, along a loop that drifts on `axis`.
  static double Level(const DomainLoop& loop, int axis) {
    double sum = 0;
    for (std::size_t i = 0; i < loop.corners.size(); ++i) {
      const Vec2 a = loop.at(i).uv;
      const Vec2 b = loop.at(i + 1).uv;
      sum += (b[axis] - a[axis]) * (a[1 - axis] + b[1 - axis]) / 2;
    }
    return Leftward(axis) * sum / loop.drift[axis];
  }

  // The pole that ends a face with one drifting loop: one in the face, or the next on its left.
  const Pole* PoleBeside(const DomainLoop& loop, int axis) const {
    const Pole* best = nullptr;
    std::tuple<bool, bool, double> least;
    for (const Pole& pole : surface_.poles()) {
      const double rise = Leftward(axis) * pole.value - Level(loop, axis);
      const std::tuple rank(!IsInner(pole), rise * loop.drift[axis] < 0, std::abs(rise));
      if (pole.axis == axis && (best == nullptr || rank < least)) {
        best = &pole;
        least = rank;
      }
    }
    return best;
  }

  absl::StatusOr<DomainLoop> Band(std::vector<DomainLoop> loops,
                                  const std::vector<DomainLoop>& holes, bool& reversed) {
    const int axis = loops[0].drift.x != 0 ? 0 : 1;
    const auto once_round = [&](const DomainLoop& loop) {
      return loop.drift[1 - axis] == 0 &&
             std::abs(loop.drift[axis]) < 1.5 * surface_.range(axis).length();
    };
    if (loops.size() > 2 || !std::all_of(loops.begin(), loops.end(), once_round)) {
      return UnclearFace();
    }
    const double sense = loops[0].drift[axis] > 0 ? 1 : -1;
    if (loops.size() == 1) {
      const Pole* pole = PoleBeside(loops[0], axis);
      if (pole == nullptr) return UnclearFace();
      loops.push_back(LoopOf(*pole, -sense));
    }
    double rise = Level(loops[1], axis) - Level(loops[0], axis);
    // Two loops divide a ring into two bands. If they disagree on which, it is the narrower.
    if (const ParameterRange& across = surface_.range(1 - axis); across.periodic) {
      const bool agree = loops[0].drift[axis] * loops[1].drift[axis] < 0;
      const double wanted = agree ? across.Reach(0, rise, sense > 0) : across.NearestTo(rise, 0);
      Vec2 offset(0);
      offset[1 - axis] = across.NearestTo(0, Leftward(axis) * (wanted - rise));
      loops[1].Shift(offset);
      rise = wanted;
    }
    if (rise * sense < 0) reversed = !reversed;
    if (rise < 0) std::swap(loops[0], loops[1]);
    if (loops[0].drift[axis] < 0) loops[0].Reverse();
    if (loops[1].drift[axis] > 0) loops[1].Reverse();
    return CutBand(shell_, surface_, axis, std::move(loops[0]), std::move(loops[1]), holes);
  }

  absl::StatusOr<DomainLoop> DivideAtPoles(const DomainLoop& loop) {
    DomainLoop divided;
    for (std::size_t i = 0; i < loop.corners.size(); ++i) {
      divided.corners.push_back(loop.at(i));
      if (loop.at(i).pole != nullptr && loop.at(i).pole == loop.at(i + 1).pole &&
          !AppendBetween(shell_, surface_, loop.at(i), loop.at(i + 1), divided.corners)) {
        return shell_.Exhausted();
      }
    }
    return divided;
  }

  // The hole once for each period in which it reaches into the box.
  bool AppendCopies(const DomainLoop& hole, const std::array<Vec2, 2>& box,
                    std::vector<DomainLoop>& loops) {
    const auto [low, high] = hole.Box();
    std::array<std::vector<double>, 2> shifts;
    for (const int axis : {0, 1}) {
      const ParameterRange& range = surface_.range(axis);
      if (!range.periodic) {
        shifts[axis] = {0};
        continue;
      }
      for (double turns = std::ceil((box[0][axis] - high[axis]) / range.length());
           low[axis] + turns * range.length() < box[1][axis]; ++turns) {
        if (!shell_.work().Spend(1000)) return false;
        shifts[axis].push_back(turns * range.length());
      }
    }
    for (const double u : shifts[0]) {
      for (const double v : shifts[1]) {
        if (!shell_.work().Spend(500 * hole.corners.size())) return false;
        loops.emplace_back(hole).Shift({u, v});
      }
    }
    return true;
  }

  BrepShell& shell_;
  ShellFace& face_;
  const ParametricSurface& surface_;
};

}  // namespace

absl::StatusOr<std::vector<FaceDomain>> DomainsOf(BrepShell& shell, ShellFace& face) {
  std::vector<VertexRing> rings = shell.RingsOf(face);
  if (face.sphere) {
    std::vector<std::uint32_t> removed;
    rings = WithoutSeams(rings, removed);
    // Loops that only go to a neighbouring vertex and back are a sliver, and no seam.
    if (rings.empty() && removed.size() <= 4) return std::vector<FaceDomain>();
    for (const std::uint32_t vertex : removed) face.inner_points.push_back(shell.points()[vertex]);
    ChooseSphereAxis(shell, *face.sphere, rings, face);
    if (!face.surface) return UnclearFace();
  }
  return DomainBuilder(shell, face).Build(std::move(rings));
}

}  // namespace ifcrev::shape
