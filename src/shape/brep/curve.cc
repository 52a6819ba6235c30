#include "shape/brep/curve.h"

#include "shape/path.h"

namespace ifcrev::shape {

double ParameterRange::Reduce(double t) const {
  if (t >= first && t <= last) return t;
  if (periodic) t -= length() * std::floor((t - first) / length());
  return t > first ? std::min(t, last) : first;
}

double ParameterRange::Reach(double from, double to, bool forward) const {
  const double sense = forward ? 1 : -1;
  double sweep = std::fmod(sense * (to - from), length());
  if (sweep < 0) sweep += length();
  if (sweep < length() * 2e-7) sweep = length();
  return from + sense * sweep;
}

std::optional<std::vector<CurveSample>> ParametricCurve::Sample(double from, double to,
                                                                const Fineness& fineness) const {
  if (!IsKnown(from) || !IsKnown(to)) return std::nullopt;
  const double low = std::min(from, to);
  const double high = std::max(from, to);
  const double start = range_.Reduce(low);
  const double shift = range_.periodic ? low - start : 0;
  const double end = range_.periodic ? start + std::min(high - low, range_.length()) : high;
  // A part that is shorter is the rounding error of going round.
  const double least = range_.periodic ? range_.length() * 1e-12 : 0;

  std::vector<CurveSample> samples = {{start, At(start)}};
  const double stop = std::min(end, range_.last);
  if (stop - start > least && !Divide(start, stop, fineness, samples)) return std::nullopt;
  if (range_.periodic && end - stop > least) {
    const std::size_t before = samples.size();
    const double rest = std::min(range_.first + (end - stop), range_.last);
    if (!Divide(range_.first, rest, fineness, samples)) return std::nullopt;
    for (std::size_t i = before; i < samples.size(); ++i) samples[i].parameter += range_.length();
  }
  if (samples.size() == 1) samples.push_back(samples.front());
  for (CurveSample& sample : samples) sample.parameter += shift;
  if (to < from) {
    for (std::size_t i = 1; i < samples.size(); ++i) samples[i - 1].sag = samples[i].sag;
    samples.back().sag = 0;
    std::reverse(samples.begin(), samples.end());
  }
  return samples;
}

void ParametricCurve::SetRange(double first, double last) {
  range_ = {first, last};
  const Vec3 start = At(first);
  range_.periodic =
      Near(start, At(last), kClosingGap) && !Near(start, At((first + last) / 2), kClosingGap);
}

double ParametricCurve::Descend(const Vec3& point, double t, double low, double high) const {
  CurvePoint here = Evaluate(t);
  double damping = 1;
  for (int iteration = 0; iteration < 40; ++iteration) {
    const double speed = glm::length(here.velocity);
    const double ahead = glm::dot(point - here.point, here.velocity) / speed;
    if (!(std::abs(ahead * damping) > 1e-11)) break;
    const double next = std::clamp(t + damping * ahead / speed, low, high);
    if (next == t) break;
    const CurvePoint there = Evaluate(next);
    if (glm::distance(there.point, point) < glm::distance(here.point, point)) {
      t = next;
      here = there;
    } else {
      damping /= 2;
    }
  }
  return t;
}

double DistanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to) {
  const Edge segment{from, to};
  return glm::distance(point, segment.At(segment.Nearest(point)));
}

}  // namespace ifcrev::shape
