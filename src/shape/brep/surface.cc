#include "shape/brep/surface.h"

namespace ifcrev::shape {

Vec3 SurfacePoint::normal() const {
  const Vec3 area = glm::cross(velocity[0], velocity[1]);
  const double length = glm::length(area);
  return length > 0 ? area / length : Vec3(0);
}

Vec2 ParametricSurface::Nearest(const Vec3& point, const std::optional<Vec2>& hint,
                                Work& work) const {
  Vec2 best = hint.value_or(Vec2(0));
  double nearest = kInfinity;
  // The part of the surface that the hint is on is left only for one that is much nearer.
  if (hint && !elementary_) nearest = Descend(point, best, work) / 2;
  if (nearest < kTouching / 2) return best;
  for (Vec2 guess : Guesses(point, work)) {
    if (const double distance = Descend(point, guess, work); distance < nearest) {
      nearest = distance;
      best = guess;
    }
    if (nearest < ParametricCurve::kClosingGap) break;
  }
  return best;
}

// The method of Gauss and Newton. A parameter that is at the end of its range stays there.
double ParametricSurface::Descend(const Vec3& point, Vec2& uv, Work& work) const {
  const auto moved = [&](int axis, double step) {
    const ParameterRange& range = ranges_[axis];
    const double most = range.length() / 4;
    return range.periodic ? uv[axis] + std::clamp(step, -most, most)
                          : range.Reduce(uv[axis] + step);
  };
  SurfacePoint here = Evaluate(uv);
  double distance = glm::distance(here.point, point);
  double damping = 1;
  for (int iteration = 0; iteration < 40 && work.Spend(cost_); ++iteration) {
    const auto& [du, dv] = here.velocity;
    const Vec2 pull(glm::dot(point - here.point, du), glm::dot(point - here.point, dv));
    const Vec2 squared(glm::dot(du, du), glm::dot(dv, dv));
    const double skew = glm::dot(du, dv);
    const double determinant = squared.x * squared.y - skew * skew;
    Vec2 step(squared.x > 0 ? pull.x / squared.x : 0, squared.y > 0 ? pull.y / squared.y : 0);
    if (determinant > 1e-12 * squared.x * squared.y) {
      const Vec2 both(pull.x * squared.y - pull.y * skew, pull.y * squared.x - pull.x * skew);
      const auto held = [&](int axis) {
        return both[axis] != 0 && moved(axis, std::copysign(kInfinity, both[axis])) == uv[axis];
      };
      if (!held(0) && !held(1)) step = both / determinant;
    }
    const Vec2 next(moved(0, step.x * damping), moved(1, step.y * damping));
    if (!(glm::length(du * (next.x - uv.x) + dv * (next.y - uv.y)) > 1e-9)) break;
    const SurfacePoint there = Evaluate(next);
    if (const double after = glm::distance(there.point, point); after < distance) {
      uv = next;
      here = there;
      distance = after;
      damping = std::min(1.0, damping * 2);
    } else {
      damping /= 4;
    }
  }
  return distance;
}

std::vector<double> ParametricSurface::GridLines(int axis, const Vec2& low, const Vec2& high,
                                                 const Fineness& fineness, Work& work) const {
  if (!IsKnown(Vec3(high - low, 0))) return {};
  const double margin = (high[axis] - low[axis]) * 1e-6;
  std::vector<double> lines;
  Vec2 from = low;
  Vec2 to = high;
  do {
    if (ranges_[axis].periodic)
      to[axis] = std::min(high[axis], from[axis] + ranges_[axis].length());
    const std::optional<std::vector<double>> part = Divide(axis, from, to, fineness, work);
    if (!part || !work.Spend(100 + 10 * part->size())) return {};
    lines.insert(lines.end(), part->begin(), part->end());
    if (lines.size() > fineness.most_faces) return {};
    from[axis] = to[axis];
  } while (to[axis] < high[axis]);
  std::erase_if(lines,
                [&](double t) { return !(t > low[axis] + margin && t < high[axis] - margin); });
  std::sort(lines.begin(), lines.end());
  const auto same = [&](double a, double b) { return b - a <= margin; };
  lines.erase(std::unique(lines.begin(), lines.end(), same), lines.end());
  lines.insert(lines.begin(), low[axis]);
  lines.push_back(high[axis]);
  return lines;
}

}  // namespace ifcrev::shape
