#include "shape/brep/domain_loop.h"

#include "absl/container/flat_hash_set.h"
#include "base/assert.h"

namespace ifcrev::shape {
namespace {

double PerpDot(const Vec2& a, const Vec2& b) { return a.x * b.y - a.y * b.x; }

DomainCorner ShiftedCorner(DomainCorner corner, const Vec2& offset) {
  corner.uv += offset;
  return corner;
}

// The same loop, from that corner on.
void StartAt(std::size_t index, DomainLoop& loop) {
  for (std::size_t i = 0; i < index; ++i) loop.corners[i].uv += loop.drift;
  std::rotate(loop.corners.begin(), loop.corners.begin() + index, loop.corners.end());
}

// Starts `lower` at its corner that is furthest to its left, and `upper` about opposite that.
void AlignStarts(const ParameterRange& range, int axis, DomainLoop& lower, DomainLoop& upper) {
  const auto height = [&](const DomainCorner& c) { return axis == 0 ? c.uv.y : -c.uv.x; };
  const auto below = [&](const DomainCorner& a, const DomainCorner& b) {
    return height(a) < height(b);
  };
  if (lower.corners.size() == 1) {
    const auto lowest = std::min_element(upper.corners.begin(), upper.corners.end(), below);
    StartAt(lowest - upper.corners.begin(), upper);
    lower.corners[0].uv[axis] = upper.corners[0].uv[axis];
    return;
  }
  const auto highest = std::max_element(lower.corners.begin(), lower.corners.end(), below);
  StartAt(highest - lower.corners.begin(), lower);
  const DomainCorner& start = lower.corners[0];
  if (upper.corners.size() == 1) upper.corners[0].uv[axis] = start.uv[axis];
  std::size_t best = 0;
  double least = kInfinity;
  for (std::size_t i = 0; i < upper.corners.size() && upper.corners.size() > 1; ++i) {
    const double a = upper.at(i).uv[axis];
    const double b = upper.at(i + 1).uv[axis];
    const double ray = range.NearestTo(start.uv[axis], (a + b) / 2);
    const std::size_t nearer = std::abs(a - ray) <= std::abs(b - ray) ? i : i + 1;
    const double rise = std::abs(height(upper.at(nearer)) - height(start));
    if (std::abs(ray - (a + b) / 2) <= std::abs(b - a) * 0.501 && rise < least) {
      least = rise;
      best = nearer % upper.corners.size();
    }
  }
  StartAt(best, upper);
  Vec2 offset(0);
  offset[axis] = range.NearestTo(0, start.uv[axis] - upper.corners[0].uv[axis]);
  upper.Shift(offset);
}

// Of a chord of the loop that the way between two corners crosses, the end nearer to the crossing.
std::optional<DomainCorner> Obstacle(const ParametricSurface& surface, const DomainCorner& from,
                                     const DomainCorner& to, const DomainLoop& loop) {
  const Vec2 way = to.uv - from.uv;
  for (std::size_t i = 0; i < loop.corners.size(); ++i) {
    const Vec2 offset = surface.NearestTo(Vec2(0), from.uv + way / 2.0 - loop.at(i).uv);
    const DomainCorner a = ShiftedCorner(loop.at(i), offset);
    const DomainCorner b = ShiftedCorner(loop.at(i + 1), offset);
    const auto is_end = [&](const DomainCorner& c) {
      return c.vertex == from.vertex || c.vertex == to.vertex;
    };
    const double left_a = PerpDot(way, a.uv - from.uv);
    const double left_b = PerpDot(way, b.uv - from.uv);
    if (!is_end(a) && !is_end(b) && left_a * left_b <= 0 &&
        PerpDot(b.uv - a.uv, from.uv - a.uv) * PerpDot(b.uv - a.uv, to.uv - a.uv) < 0) {
      return std::abs(left_a) < std::abs(left_b) ? a : b;
    }
  }
  return std::nullopt;
}

}  // namespace

DomainCorner DomainLoop::at(std::size_t index) const {
  return index < corners.size() ? corners[index] : ShiftedCorner(corners.front(), drift);
}

void DomainLoop::Shift(const Vec2& offset) {
  for (DomainCorner& corner : corners) corner.uv += offset;
}

void DomainLoop::Reverse() {
  std::reverse(corners.begin(), corners.end());
  drift = -drift;
}

double DomainLoop::Area() const {
  IFCREV_ASSERT(drift == Vec2(0));
  double area = 0;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    area += PerpDot(corners[i - 1].uv - corners[0].uv, corners[i].uv - corners[0].uv);
  }
  return area;
}

std::array<Vec2, 2> DomainLoop::Box() const {
  std::array<Vec2, 2> box = {Vec2(kInfinity), Vec2(-kInfinity)};
  for (const DomainCorner& corner : corners) {
    box = {glm::min(box[0], corner.uv), glm::max(box[1], corner.uv)};
  }
  return box;
}

bool DomainLoop::Contains(const Vec2& point) const {
  IFCREV_ASSERT(drift == Vec2(0));
  bool inside = false;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vec2 a = at(i).uv - point;
    const Vec2 b = at(i + 1).uv - point;
    if ((a.y > 0) != (b.y > 0) && (PerpDot(a, b) > 0) == (b.y > 0)) inside = !inside;
  }
  return inside;
}

// A seam that meets a hole is led through two of its corners. The hole then reaches into the band
// from both sides.
absl::StatusOr<DomainLoop> CutBand(BrepShell& shell, const ParametricSurface& surface, int axis,
                                   DomainLoop lower, DomainLoop upper,
                                   const std::vector<DomainLoop>& holes) {
  IFCREV_ASSERT(lower.drift[axis] > 0 && upper.drift[axis] < 0);
  AlignStarts(surface.range(axis), axis, lower, upper);
  std::vector<const DomainLoop*> obstacles = {&lower, &upper};
  absl::flat_hash_set<VertexPair> chords;
  for (const DomainLoop& hole : holes) obstacles.push_back(&hole);
  for (const DomainLoop* loop : obstacles) {
    for (std::size_t i = 0; i < loop->corners.size(); ++i) {
      chords.insert(std::minmax({loop->at(i).vertex, loop->at(i + 1).vertex}));
    }
  }

  std::vector<DomainCorner> seam = {lower.corners[0]};
  std::vector<DomainCorner> ahead = {upper.corners[0]};
  for (std::size_t detours = 0; !ahead.empty();) {
    if (!shell.work().Spend(20 * chords.size())) return shell.Exhausted();
    const DomainCorner from = seam.back();
    std::optional<DomainCorner> detour;
    for (std::size_t i = 0; i < obstacles.size() && !detour; ++i) {
      detour = Obstacle(surface, from, ahead.back(), *obstacles[i]);
    }
    if (detour) {
      if (++detours > chords.size()) return absl::UnimplementedError("the loops of a face cross");
      ahead.push_back(*detour);
      continue;
    }
    if (!chords.contains(std::minmax({from.vertex, ahead.back().vertex})) &&
        !AppendBetween(shell, surface, from, ahead.back(), seam)) {
      return shell.Exhausted();
    }
    seam.push_back(ahead.back());
    ahead.pop_back();
  }

  DomainLoop outline{lower.corners};
  for (const DomainCorner& corner : seam)
    outline.corners.push_back(ShiftedCorner(corner, lower.drift));
  for (std::size_t i = 1; i < upper.corners.size(); ++i) {
    outline.corners.push_back(ShiftedCorner(upper.corners[i], lower.drift));
  }
  outline.corners.insert(outline.corners.end(), seam.rbegin(), seam.rend() - 1);
  return outline;
}

bool AppendBetween(BrepShell& shell, const ParametricSurface& surface, const DomainCorner& from,
                   const DomainCorner& to, std::vector<DomainCorner>& corners) {
  std::array<std::vector<double>, 2> lines;
  for (const int axis : {0, 1}) {
    lines[axis] = surface.GridLines(axis, glm::min(from.uv, to.uv), glm::max(from.uv, to.uv),
                                    shell.grid_fineness(), shell.work());
    if (lines[axis].empty()) return false;
  }
  const int axis = lines[0].size() > lines[1].size() ? 0 : 1;
  if (from.uv[axis] > to.uv[axis]) std::reverse(lines[axis].begin(), lines[axis].end());
  for (std::size_t i = 1; i + 1 < lines[axis].size(); ++i) {
    const double share = (lines[axis][i] - from.uv[axis]) / (to.uv[axis] - from.uv[axis]);
    const Vec2 uv = from.uv + (to.uv - from.uv) * share;
    if (from.pole != nullptr && from.pole == to.pole) {
      corners.push_back({uv, from.vertex, from.pole});
    } else {
      corners.push_back({uv, shell.Vertex(surface.At(uv))});
    }
  }
  return true;
}

}  // namespace ifcrev::shape
