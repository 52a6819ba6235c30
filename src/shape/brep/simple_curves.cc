#include "shape/brep/simple_curves.h"

#include "shape/path.h"
#include "shape/tessellation/chords.h"

namespace ifcrev::shape {
namespace {

class LineCurve final : public ParametricCurve {
 public:
  LineCurve(const Vec3& origin, const Vec3& pace) : origin_(origin), pace_(pace) {}

  double Nearest(const Vec3& point) const override {
    const double squared = glm::dot(pace_, pace_);
    return squared > 0 ? glm::dot(point - origin_, pace_) / squared : 0;
  }

 private:
  CurvePoint EvaluateWithin(double t) const override { return {origin_ + pace_ * t, pace_}; }

  bool Divide(double /*from*/, double to, const Fineness& fineness,
              std::vector<CurveSample>& samples) const override {
    samples.push_back({to, At(to)});
    return samples.size() <= fineness.most_faces;
  }

  Vec3 origin_;
  Vec3 pace_;
};

class ConicCurve final : public ParametricCurve {
 public:
  ConicCurve(const Vec3& centre, const Vec3& u, const Vec3& v, double radians, bool whole)
      : centre_(centre), u_(u), v_(v), radians_(radians) {
    range_ = whole ? ParameterRange{0, 2 * kPi / radians, true}
                   : ParameterRange{-kPi / 2 / radians, kPi / 2 / radians};
  }

  double Nearest(const Vec3& point) const override {
    const Edge whole{.from = centre_ + u_, .sweep = 2 * kPi, .centre = centre_, .across = v_};
    const double t = std::remainder(whole.Nearest(point) * 2 * kPi, 2 * kPi) / radians_;
    return range_.Reduce(Descend(point, t, t - range_.length() / 4, t + range_.length() / 4));
  }

 private:
  CurvePoint EvaluateWithin(double t) const override {
    const double cos = std::cos(t * radians_);
    const double sin = std::sin(t * radians_);
    return {centre_ + u_ * cos + v_ * sin, (v_ * cos - u_ * sin) * radians_};
  }

  bool Divide(double from, double to, const Fineness& fineness,
              std::vector<CurveSample>& samples) const override {
    const double sweep = (to - from) * radians_;
    const std::size_t count =
        ChordCount(Edge::Arc(centre_, u_, v_, from * radians_, sweep), fineness);
    if (samples.size() + count > fineness.most_faces) return false;
    const double sag =
        std::max(glm::length(u_), glm::length(v_)) * 2 * std::pow(std::sin(sweep / count / 4), 2);
    for (std::size_t i = 1; i <= count; ++i) {
      const double t = std::lerp(from, to, static_cast<double>(i) / count);
      samples.push_back({t, At(t), sag});
    }
    return true;
  }

  Vec3 centre_;
  Vec3 u_;
  Vec3 v_;
  double radians_;
};

class ChainCurve final : public ParametricCurve {
 public:
  ChainCurve(std::vector<CurvePart> parts, std::vector<double> starts)
      : parts_(std::move(parts)), starts_(std::move(starts)) {
    for (const CurvePart& part : parts_) cost_ += part.curve->cost() + 10;
    SetRange(0, starts_.back());
  }

  double Nearest(const Vec3& point) const override {
    double best = 0;
    double nearest = kInfinity;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      const auto& [curve, from, to, span] = parts_[i];
      const double free = curve->range().NearestTo(curve->Nearest(point), (from + to) / 2);
      for (const double t : {from, to, std::clamp(free, std::min(from, to), std::max(from, to))}) {
        if (const double distance = glm::distance(curve->At(t), point); distance < nearest) {
          nearest = distance;
          best = Outer(i, t);
        }
      }
    }
    return best;
  }

  std::size_t cost() const override { return cost_; }

 private:
  std::size_t PartAt(double t) const {
    return std::upper_bound(starts_.begin() + 1, starts_.end() - 1, t) - starts_.begin() - 1;
  }
  // Between the parameters of the chain and of a part's curve.
  double Pace(std::size_t i) const { return (parts_[i].to - parts_[i].from) / parts_[i].span; }
  double Inner(std::size_t i, double t) const {
    return parts_[i].from + (t - starts_[i]) * Pace(i);
  }
  double Outer(std::size_t i, double t) const {
    return starts_[i] + (t - parts_[i].from) / Pace(i);
  }

  CurvePoint EvaluateWithin(double t) const override {
    const std::size_t i = PartAt(t);
    const CurvePoint inner = parts_[i].curve->Evaluate(Inner(i, t));
    return {inner.point, inner.velocity * Pace(i)};
  }

  bool Divide(double from, double to, const Fineness& fineness,
              std::vector<CurveSample>& samples) const override {
    for (std::size_t i = PartAt(from); i < parts_.size() && starts_[i] < to; ++i) {
      const std::optional<std::vector<CurveSample>> inner = parts_[i].curve->Sample(
          Inner(i, std::max(from, starts_[i])), Inner(i, std::min(to, starts_[i + 1])), fineness);
      if (!inner || samples.size() + inner->size() > fineness.most_faces) return false;
      const bool joined = Near(samples.back().point, inner->front().point, kClosingGap);
      for (std::size_t j = joined ? 1 : 0; j < inner->size(); ++j) {
        samples.push_back((*inner)[j]);
        samples.back().parameter = Outer(i, samples.back().parameter);
      }
    }
    return true;
  }

  std::vector<CurvePart> parts_;
  std::vector<double> starts_;  // the parameter where each part starts, and the last ends
  std::size_t cost_ = 0;
};

}  // namespace

SharedCurve MakeLine(const Vec3& origin, const Vec3& pace) {
  return std::make_shared<LineCurve>(origin, pace);
}

SharedCurve MakeConic(const Vec3& centre, const Vec3& u, const Vec3& v, double radians_per_unit) {
  return std::make_shared<ConicCurve>(centre, u, v, radians_per_unit, true);
}

SharedCurve MakeHalfConic(const Vec3& centre, const Vec3& u, const Vec3& v,
                          double radians_per_unit) {
  return std::make_shared<ConicCurve>(centre, u, v, radians_per_unit, false);
}

SharedCurve MakeChain(std::vector<CurvePart> parts) {
  std::erase_if(parts,
                [](const CurvePart& part) { return part.span == 0 || part.from == part.to; });
  std::vector<double> starts = {0};
  for (const CurvePart& part : parts) {
    if (!IsKnown(part.from) || !IsKnown(part.to)) return nullptr;
    starts.push_back(starts.back() + part.span);
  }
  if (parts.empty() || !IsKnown(starts.back())) return nullptr;
  return std::make_shared<ChainCurve>(std::move(parts), std::move(starts));
}

CurvePart PartBetween(const SharedCurve& curve, double from, double to, bool forward) {
  const ParameterRange& range = curve->range();
  return {curve, from, range.periodic ? range.Reach(from, to, forward) : to};
}

}  // namespace ifcrev::shape
