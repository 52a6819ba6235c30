#include "shape/alignment/plane_segment.h"

#include <utility>

#include "shape/quadrature.h"

namespace ifcrev::shape {
namespace {

constexpr int kMostNewtonSteps = 12;
constexpr double kNewtonResidue = 1e-11;

Vec3 Toward(double heading) { return {std::cos(heading), std::sin(heading), 0}; }

double DerivativeOf(const std::vector<double>& coefficients, int order, double t) {
  double sum = 0;
  for (int power = static_cast<int>(coefficients.size()) - 1; power >= order; --power) {
    double factor = 1;
    for (int i = 0; i < order; ++i) factor *= power - i;
    sum = sum * t + factor * coefficients[power];
  }
  return sum;
}

}  // namespace

Vec3 PolynomialCurve::Derivative(int order, double t) const {
  return {DerivativeOf(x, order, t), DerivativeOf(y, order, t), 0};
}

double PolynomialCurve::LengthBetween(double first, double last) const {
  constexpr int kSteps = 8;
  double mean_speed = 0;
  Integrate(kSteps, [&](double fraction, double weight) {
    mean_speed += weight * glm::length(Derivative(1, first + (last - first) * fraction));
  });
  return mean_speed * (last - first);
}

double PolynomialCurve::ParameterAfter(double first, double length) const {
  double t = first;
  double rest = length;
  for (int i = 0; i < kMostNewtonSteps && std::abs(rest) > kNewtonResidue; ++i) {
    t += rest / glm::length(Derivative(1, t));
    rest = length - LengthBetween(first, t);
  }
  return std::abs(rest) < 1e-6 ? t : kUnknown;
}

PlaneSegment::PlaneSegment(const PlanePose& start, const TransitionFunction& curvature,
                           double first, double length)
    : start_(start),
      length_(std::abs(length)),
      first_(first),
      span_(length_),
      sense_(length < 0 ? -1 : 1),
      turn_(start.heading - curvature.Integral(first)),
      curvature_(curvature) {
  if (curvature.constant() || length_ == 0) return;
  // So many parts keep the quadrature within a micrometre on every transition of a railway.
  constexpr int kFewestParts = 16;
  constexpr double kTurnPerPart = 0.05;
  constexpr double kMostTurn = 20;
  double turn = 0;
  Integrate(2, [&](double fraction, double weight) {
    turn += weight * length_ * std::abs(CurvatureAt(fraction * length_));
  });
  if (!(turn < kMostTurn)) {
    start_ = {};
    return;
  }
  const int parts = kFewestParts + static_cast<int>(turn / kTurnPerPart);
  knots_.assign(1, Vec3(0));
  for (int i = 0; i < parts; ++i)
    knots_.push_back(knots_.back() + WayOnSpiral(length_ * i / parts, length_ * (i + 1) / parts));
}

PlaneSegment::PlaneSegment(const PlanePose& start, PolynomialCurve curve, double first, double last)
    : start_(start),
      length_(std::abs(curve.LengthBetween(first, last))),
      first_(first),
      span_(std::abs(last - first)),
      sense_(last < first ? -1 : 1),
      curve_(std::move(curve)) {
  const Vec3 velocity = sense_ * curve_.Derivative(1, first);
  turn_ = start.heading - std::atan2(velocity.y, velocity.x);
}

double PlaneSegment::HeadingOnSpiral(double along) const {
  return turn_ + curvature_.Integral(first_ + sense_ * along);
}

Vec3 PlaneSegment::WayOnSpiral(double from, double to) const {
  Vec3 way(0);
  Integrate(1, [&](double fraction, double weight) {
    way += Toward(HeadingOnSpiral(from + (to - from) * fraction)) * weight;
  });
  return way * (to - from);
}

double PlaneSegment::StepAt(double along) const {
  return polynomial() ? sense_ * (curve_.ParameterAfter(first_, sense_ * along) - first_) : along;
}

PlaneSegment::Motion PlaneSegment::AtStep(double step) const {
  if (!IsKnown(step)) return {};
  if (polynomial()) {
    const double t = first_ + sense_ * step;
    const Vec3 way = curve_.Derivative(0, t) - curve_.Derivative(0, first_);
    const Vec3 velocity = sense_ * curve_.Derivative(1, t);
    const Vec3 x = Toward(turn_);
    return {{start_.point + x * way.x + Vec3(-x.y, x.x, 0) * way.y,
             turn_ + std::atan2(velocity.y, velocity.x)},
            glm::length(velocity)};
  }
  const double heading = HeadingOnSpiral(step);
  if (knots_.empty()) {  // a line or a circle, by its chord
    const double half = sense_ * curvature_.terms[0] * step / 2;
    const double chord = half == 0 ? step : step * std::sin(half) / half;
    return {{start_.point + Toward(start_.heading + half) * chord, heading}};
  }
  const auto parts = static_cast<double>(knots_.size() - 1);
  const double knot = std::clamp(std::round(step / length_ * parts), 0.0, parts);
  return {{start_.point +
               (knots_[static_cast<std::size_t>(knot)] + WayOnSpiral(length_ * knot / parts, step)),
           heading}};
}

double PlaneSegment::CurvatureAt(double along) const {
  const double at = first_ + sense_ * StepAt(along);
  if (!polynomial()) return sense_ * curvature_.At(at);
  const Vec3 velocity = curve_.Derivative(1, at);
  return sense_ * glm::cross(velocity, curve_.Derivative(2, at)).z /
         std::pow(glm::length(velocity), 3);
}

PlanePose PlaneSegment::AtX(double x) const {
  double step = 0;
  Motion motion = AtStep(0);
  for (int i = 0; i < kMostNewtonSteps && std::abs(x - motion.pose.point.x) > kNewtonResidue; ++i) {
    step += (x - motion.pose.point.x) / (std::cos(motion.pose.heading) * motion.speed);
    motion = AtStep(step);
  }
  return std::abs(x - motion.pose.point.x) < 1e-6 ? motion.pose : PlanePose();
}

}  // namespace ifcrev::shape
