// A file gives a face as loops in space. On a cylinder, the loop "bottom circle, seam up, top
// circle backwards, seam down" becomes the rectangle (0, 0), (2 pi, 0), (2 pi, h), (0, h), if each
// corner takes the u that is nearest to that of the one before. Without the seam, each circle ends
// at another u than it started: it drifts, and a seam has to be added. At the tip of a cone u can
// be anything, so that one vertex becomes a whole side of the rectangle.
#include "shape/brep/domain_loop.h"

namespace ifcrev::shape {
namespace {

// How far a loop turns within a pole is known only up to whole periods. At the last pole it is
// what closes the loop, and at the others what keeps the face to its left.
void TurnAtPole(const ParametricSurface& surface, std::size_t index, bool last,
                std::vector<DomainCorner>& corners) {
  const int axis = corners[index].pole->axis;
  const double period = surface.range(axis).length();
  double shift = surface.range(axis).NearestTo(0, corners[0].uv[axis] - corners.back().uv[axis]);
  if (!last) {
    const bool below = corners[index].uv[1 - axis] < corners[index + 1].uv[1 - axis];
    const double sense = below ? Leftward(axis) : -Leftward(axis);
    const double turn = sense * (corners[index].uv[axis] - corners[index - 1].uv[axis]);
    shift = turn < period * 1e-4 ? sense * period : 0;
  }
  for (std::size_t i = index; i < corners.size(); ++i) corners[i].uv[axis] += shift;
}

}  // namespace

DomainLoop Unwrap(BrepShell& shell, ShellFace& face, VertexRing ring) {
  const ParametricSurface& surface = *face.surface;
  const auto pole_at = [&](std::uint32_t v) { return PoleAt(surface, shell.points()[v]); };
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
      corners.back().uv[other] = surface.range(other).NearestTo(pole->value, last.uv[other]);
      continue;
    }
    const bool hinted = !corners.empty() && last.pole == nullptr;
    const Vec2 uv = surface.NearestTo(
        shell.ParametersOf(face, vertex, hinted ? std::optional(last.uv) : std::nullopt), last.uv);
    if (last.pole != nullptr) {
      if (surface.range(last.pole->axis).periodic) departures.push_back(corners.size());
      corners.push_back(last);
      corners.back().uv[last.pole->axis] = uv[last.pole->axis];
    }
    corners.push_back({uv, vertex});
  }
  for (const std::size_t index : departures) {
    if (!shell.work().Spend(corners.size())) break;
    TurnAtPole(surface, index, index == departures.back(), corners);
  }
  DomainLoop loop{.drift = corners.back().uv - corners.front().uv};
  for (const int axis : {0, 1}) {
    const ParameterRange& range = surface.range(axis);
    loop.drift[axis] = range.periodic ? range.NearestTo(0, loop.drift[axis]) : 0;
  }
  corners.pop_back();
  loop.corners = std::move(corners);
  return loop;
}

}  // namespace ifcrev::shape
