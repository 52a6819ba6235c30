// A file gives a face as loops in space. On a cylinder, the loop "bottom circle, seam up, top
// circle backwards, seam down" becomes the rectangle (0, 0), (2 pi, 0), (2 pi, h), (0, h), if each
// corner takes the u that is nearest to that of the one before. Without the seam, each circle ends
// at another u than it started: it drifts, and a seam has to be added. At the tip of a cone u can
// be anything, so that one vertex becomes a whole side of the rectangle.
#include "shape/brep/face_domain.h"

#include <functional>
#include <tuple>

#include "base/status.h"
#include "shape/brep/swept_surfaces.h"

namespace ifcrev::shape {
namespace {

absl::Status UnclearFace() {
  return absl::UnimplementedError(
      "the loops of a curved face do not enclose a part of its surface");
}

// A sphere is the same about every axis, so it gets one whose poles are clear of the edges. If it
// can, the north pole is a point that is known to be in the face.
void ChooseAxis(BrepShell& shell, const ShellFace::Sphere& sphere,
                const std::vector<VertexRing>& rings, ShellFace& face) {
  constexpr int kSpread = 24;
  constexpr std::size_t kMostInner = 32;
  constexpr double kClear = 0.97;  // the cosine of 14 degrees
  Vec3 best = kAxisZ;
  double least = kInfinity;
  const auto consider = [&](const Vec3& axis) {
    double nearest = 0;
    for (const VertexRing& ring : rings) {
      for (const std::uint32_t vertex : ring) {
        nearest =
            std::max(nearest, std::abs(glm::dot(shell.points()[vertex] - sphere.centre, axis)));
      }
    }
    if (nearest < least && IsKnown(axis)) {
      least = nearest;
      best = axis;
    }
  };
  const std::vector<Vec3>& inner = face.inner_points;
  for (std::size_t i = 0; i < inner.size(); i += 1 + inner.size() / kMostInner) {
    consider(glm::normalize(inner[i] - sphere.centre));
  }
  if (least > kClear * sphere.radius) {
    face.inner_points.clear();
    for (const Vec3& axis : {kAxisZ, kAxisX, kAxisY}) consider(axis);
    for (int i = 0; i < kSpread; ++i) {
      const double z = (i + 0.5) / kSpread;
      const double turn = i * kPi * (3 - std::sqrt(5.0));
      consider({std::sqrt(1 - z * z) * Vec2(std::cos(turn), std::sin(turn)), z});
    }
  } else {
    face.inner_points = {sphere.centre + best * sphere.radius};
  }
  const Vec3 x = std::abs(best.x) < 0.9 ? kAxisX : kAxisY;
  face.surface = MakeSphere(Transform::FromAxes(sphere.centre, best, x), sphere.radius, 1);
  face.parameters.clear();
}

class DomainBuilder {
 public:
  DomainBuilder(BrepShell& shell, ShellFace& face)
      : shell_(shell), face_(face), surface_(*face.surface) {}

  absl::StatusOr<FaceDomain> Build(std::vector<VertexRing> rings) {
    FaceDomain domain{.reversed = !face_.same_sense};
    std::vector<DomainLoop> holes;
    std::vector<DomainLoop> drifting;
    for (VertexRing& ring : rings) {
      if (!face_.same_sense) std::reverse(ring.begin(), ring.end());
      DomainLoop loop = Unwrap(ring);
      if (loop.corners.empty()) continue;
      (loop.drift == Vec2(0) ? holes : drifting).push_back(std::move(loop));
    }
    if (shell_.work().reached()) return shell_.Exhausted();
    const auto smaller = [](const DomainLoop& a, const DomainLoop& b) {
      return std::abs(a.Area()) < std::abs(b.Area());
    };
    DomainLoop outline;
    if (!drifting.empty()) {
      IFCREV_ASSIGN_OR_RETURN(outline, Band(std::move(drifting), holes, domain.reversed));
    } else if (holes.empty() && !face_.sphere) {
      return domain;
    } else if (const auto largest = std::max_element(holes.begin(), holes.end(), smaller);
               holes.empty() || IsHole(*largest)) {
      IFCREV_ASSIGN_OR_RETURN(outline, Whole(holes));
    } else {
      outline = std::move(*largest);
      holes.erase(largest);
      if (outline.Area() < 0) {
        outline.Reverse();
        domain.reversed = !domain.reversed;
      }
    }
    IFCREV_ASSIGN_OR_RETURN(domain.loops.emplace_back(), DivideAtPoles(outline));
    for (DomainLoop& hole : holes) {
      if (hole.Area() > 0) hole.Reverse();
      if (!AppendCopies(hole, outline.Box(), domain.loops)) return shell_.Exhausted();
    }
    return domain;
  }

 private:
  // The sign of the other parameter to the left of one that goes forwards along `axis`.
  static double Leftward(int axis) { return axis == 0 ? 1 : -1; }

  DomainLoop Unwrap(VertexRing ring) {
    const auto pole_at = [&](std::uint32_t v) { return PoleAt(surface_, shell_.points()[v]); };
    const auto start = std::find_if_not(ring.begin(), ring.end(), pole_at);
    if (start == ring.end()) return {};
    std::rotate(ring.begin(), start, ring.end());
    ring.push_back(std::uint32_t{ring.front()});
    std::vector<DomainCorner> corners;
    std::vector<std::size_t> departures;  // the corners at which it leaves a pole
    for (const std::uint32_t vertex : ring) {
      const DomainCorner last = corners.empty() ? DomainCorner{Vec2(0)} : corners.back();
      if (const Pole* pole = pole_at(vertex)) {
        const int other = 1 - pole->axis;
        corners.push_back({last.uv, vertex, pole});
        corners.back().uv[other] = surface_.range(other).NearestTo(pole->value, last.uv[other]);
        continue;
      }
      const bool hinted = !corners.empty() && last.pole == nullptr;
      const Vec2 uv = surface_.NearestTo(
          shell_.ParametersOf(face_, vertex, hinted ? std::optional(last.uv) : std::nullopt),
          last.uv);
      if (last.pole != nullptr) {
        if (surface_.range(last.pole->axis).periodic) departures.push_back(corners.size());
        corners.push_back(last);
        corners.back().uv[last.pole->axis] = uv[last.pole->axis];
      }
      corners.push_back({uv, vertex});
    }
    for (const std::size_t index : departures)
      TurnAtPole(index, index == departures.back(), corners);
    DomainLoop loop{.drift = corners.back().uv - corners.front().uv};
    for (const int axis : {0, 1}) {
      const ParameterRange& range = surface_.range(axis);
      loop.drift[axis] = range.periodic ? range.NearestTo(0, loop.drift[axis]) : 0;
    }
    corners.pop_back();
    loop.corners = std::move(corners);
    return loop;
  }

  // How far a loop turns within a pole is known only up to whole periods. At the last pole it is
  // what closes the loop, and at the others what keeps the face to its left.
  void TurnAtPole(std::size_t index, bool last, std::vector<DomainCorner>& corners) {
    const int axis = corners[index].pole->axis;
    const double period = surface_.range(axis).length();
    double shift = surface_.range(axis).NearestTo(0, corners[0].uv[axis] - corners.back().uv[axis]);
    if (!last) {
      const bool below = corners[index].uv[1 - axis] < corners[index + 1].uv[1 - axis];
      const double sense = below ? Leftward(axis) : -Leftward(axis);
      const double turn = sense * (corners[index].uv[axis] - corners[index - 1].uv[axis]);
      shift = turn < period * 1e-4 ? sense * period : 0;
    }
    if (!shell_.work().Spend(corners.size())) return;
    for (std::size_t i = index; i < corners.size(); ++i) corners[i].uv[axis] += shift;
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

absl::StatusOr<FaceDomain> DomainOf(BrepShell& shell, ShellFace& face) {
  const std::vector<VertexRing> rings = shell.RingsOf(face);
  if (!face.sphere) {
    absl::StatusOr<FaceDomain> domain = DomainBuilder(shell, face).Build(rings);
    // A circle that runs the wrong way spoils a loop with a seam, but not two loops without one.
    if (!absl::IsUnimplemented(domain.status())) return domain;
  }
  std::vector<std::uint32_t> removed;
  std::vector<VertexRing> seamless = WithoutSeams(rings, removed);
  for (const std::uint32_t vertex : removed) face.inner_points.push_back(shell.points()[vertex]);
  if (face.sphere) {
    // Loops that only go to a neighbouring vertex and back are a sliver, and no seam.
    if (seamless.empty() && removed.size() <= 4) return FaceDomain();
    ChooseAxis(shell, *face.sphere, seamless, face);
    if (!face.surface) return UnclearFace();
  }
  return DomainBuilder(shell, face).Build(std::move(seamless));
}

}  // namespace ifcrev::shape
