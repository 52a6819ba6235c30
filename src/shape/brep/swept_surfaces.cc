#include "shape/brep/swept_surfaces.h"

namespace ifcrev::shape {
namespace {

// A few points that show how the curve runs. Empty if one is not known.
std::vector<CurveSample> RoughSamples(const ParametricCurve& curve) {
  const ParameterRange range = curve.range().bounded() ? curve.range() : ParameterRange{-1e6, 1e6};
  std::vector<CurveSample> samples =
      curve.Sample(range.first, range.last, {.sag = kInfinity, .most_faces = 100'000})
          .value_or(std::vector<CurveSample>());
  const auto known = [](const CurveSample& sample) { return IsKnown(sample.point); };
  if (!std::all_of(samples.begin(), samples.end(), known)) samples.clear();
  return samples;
}

// Whether all are in the plane through the first one that has this unit normal.
bool InOnePlane(const std::vector<CurveSample>& samples, const Vec3& normal) {
  return std::all_of(samples.begin(), samples.end(), [&](const CurveSample& sample) {
    const Vec3 offset = sample.point - samples.front().point;
    return std::abs(glm::dot(offset, normal)) <= 1e-7 + 1e-9 * glm::length(offset);
  });
}

std::optional<std::vector<double>> ParametersAlong(const ParametricCurve& curve, double from,
                                                   double to, const Fineness& fineness,
                                                   Work& work) {
  const std::optional<std::vector<CurveSample>> samples = curve.Sample(from, to, fineness);
  if (!samples || !work.Spend(curve.cost())) return std::nullopt;
  std::vector<double> parameters;
  parameters.reserve(samples->size());
  for (const CurveSample& sample : *samples) parameters.push_back(sample.parameter);
  return parameters;
}

SurfacePoint PlacedPoint(const Transform& place, const Vec3& point, const Vec3& du,
                         const Vec3& dv) {
  return {place(point), {place.linear * du, place.linear * dv}};
}

class ExtrudedSurface final : public ParametricSurface {
 public:
  ExtrudedSurface(const Transform& place, SharedCurve curve, bool elementary, const Vec3& pace,
                  const std::vector<CurveSample>& samples)
      : place_(place), inverse_(place.Inverse()), curve_(std::move(curve)), pace_(pace) {
    ranges_[0] = curve_->range();
    elementary_ = elementary;
    if (!elementary) cost_ = 100;
    const Vec3 chord = samples.back().point - samples.front().point;
    const auto straight = [](const CurveSample& sample) { return sample.sag == 0; };
    flat_ = std::all_of(samples.begin(), samples.end(), straight) &&
            InOnePlane(samples, glm::normalize(glm::cross(chord, pace)));
    // That of the curve's plane, if it has one that the sweep leaves.
    start_ = samples.front().point;
    Vec3 area(0);
    for (std::size_t i = 2; i < samples.size(); ++i) {
      const Vec3 part = glm::cross(samples[i - 1].point - start_, samples[i].point - start_);
      area += glm::dot(part, pace) < 0 ? -part : part;
    }
    normal_ = glm::dot(area, pace) > 1e-9 * glm::length(pace) ? area : pace;
  }

 private:
  SurfacePoint EvaluateWithin(const Vec2& uv) const override {
    const CurvePoint base = curve_->Evaluate(uv.x);
    return PlacedPoint(place_, base.point + pace_ * uv.y, base.velocity, pace_);
  }

  std::vector<Vec2> Guesses(const Vec3& point, Work& work) const override {
    work.Spend(10 * curve_->cost());
    const Vec3 local = inverse_(point);
    const double v = glm::dot(local - start_, normal_) / glm::dot(pace_, normal_);
    return {{curve_->Nearest(local - pace_ * v), v}};
  }

  std::optional<std::vector<double>> Divide(int axis, const Vec2& low, const Vec2& high,
                                            const Fineness& fineness, Work& work) const override {
    if (axis == 1) return std::vector<double>();
    return ParametersAlong(*curve_, low.x, high.x, fineness, work);
  }

  Transform place_;
  Transform inverse_;
  SharedCurve curve_;
  Vec3 pace_;
  Vec3 start_{0.0};
  Vec3 normal_{0.0};
};

class RevolvedSurface final : public ParametricSurface {
 public:
  RevolvedSurface(const Transform& place, SharedCurve curve, bool elementary, const Vec3& origin,
                  const Vec3& axis, double radians, const std::vector<CurveSample>& samples)
      : place_(place),
        inverse_(place.Inverse()),
        curve_(std::move(curve)),
        origin_(origin),
        axis_(axis),
        radians_(radians) {
    ranges_ = {ParameterRange{0, 2 * kPi / radians, true}, curve_->range()};
    elementary_ = elementary;
    if (!elementary) cost_ = 100;
    flat_ = InOnePlane(samples, axis);
    for (const CurveSample& sample : samples) {
      const Vec3 radial = Radial(sample.point);
      if (glm::length(radial) > glm::length(outward_) * (1 + 1e-6)) outward_ = radial;
    }
    outward_ = glm::normalize(outward_);
    FindPoles(samples);
  }

 private:
  Vec3 Radial(const Vec3& point) const {
    return point - origin_ - axis_ * glm::dot(point - origin_, axis_);
  }

  // Where the curve ends on the axis, or crosses it.
  void FindPoles(const std::vector<CurveSample>& samples) {
    constexpr std::size_t kMostPoles = 8;
    const auto add = [&](double v) {
      const Vec3 point = place_(curve_->At(v));
      if (glm::length(Radial(curve_->At(v))) < kTouching &&
          (poles_.empty() || !Near(poles_.back().point, point, kTouching))) {
        poles_.push_back({0, v, point});
      }
    };
    const auto outside = [&](const Vec3& point) { return glm::dot(Radial(point), outward_) > 0; };
    add(samples.front().parameter);
    for (std::size_t i = 1; i < samples.size() && poles_.size() < kMostPoles; ++i) {
      const bool first = outside(samples[i - 1].point);
      if (first != outside(samples[i].point)) {
        double low = samples[i - 1].parameter;
        double high = samples[i].parameter;
        for (int round = 0; round < 64; ++round) {
          const double middle = (low + high) / 2;
          (outside(curve_->At(middle)) == first ? low : high) = middle;
        }
        add(low);
      }
      add(samples[i].parameter);
    }
  }

  SurfacePoint EvaluateWithin(const Vec2& uv) const override {
    const double cos = std::cos(uv.x * radians_);
    const double sin = std::sin(uv.x * radians_);
    const auto turned = [&](const Vec3& v) {
      return v * cos + glm::cross(axis_, v) * sin + axis_ * (glm::dot(axis_, v) * (1 - cos));
    };
    const CurvePoint base = curve_->Evaluate(uv.y);
    const Vec3 offset = turned(base.point - origin_);
    return PlacedPoint(place_, origin_ + offset, glm::cross(axis_, offset) * radians_,
                       turned(base.velocity));
  }

  // The point is turned into the curve's plane, on either side of the axis if the curve meets it.
  std::vector<Vec2> Guesses(const Vec3& point, Work& work) const override {
    const Vec3 local = inverse_(point);
    const Vec3 radial = Radial(local);
    std::vector<Vec2> guesses;
    for (const double side : {1.0, -1.0}) {
      work.Spend(10 * curve_->cost());
      const double v = curve_->Nearest(local - radial + outward_ * (side * glm::length(radial)));
      const Vec3 base = Radial(curve_->At(v));
      const double angle =
          std::atan2(glm::dot(glm::cross(base, radial), axis_), glm::dot(base, radial));
      guesses.emplace_back(angle / radians_, v);
      if (poles_.empty()) break;
    }
    return guesses;
  }

  std::optional<std::vector<double>> Divide(int axis, const Vec2& low, const Vec2& high,
                                            const Fineness& fineness, Work& work) const override {
    std::optional<std::vector<double>> along =
        ParametersAlong(*curve_, low.y, high.y, fineness, work);
    if (axis == 1 || !along) return along;
    double radius = fineness.sag;
    for (const double v : *along) radius = std::max(radius, glm::length(Radial(curve_->At(v))));
    // Taken from 0, so that no line is drawn where the period starts.
    const SharedCurve circle = MakeConic(Vec3(0), kAxisX * radius, kAxisY * radius, radians_);
    std::optional<std::vector<double>> lines =
        ParametersAlong(*circle, 0, high.x - low.x, fineness, work);
    if (!lines) return lines;
    for (double& line : *lines) line += low.x;
    return lines;
  }

  Transform place_;
  Transform inverse_;
  SharedCurve curve_;
  Vec3 origin_;
  Vec3 axis_;
  double radians_;
  Vec3 outward_{0.0};  // from the axis towards the curve
};

}  // namespace

SharedSurface MakeExtrudedSurface(const Transform& place, SharedCurve curve, bool elementary,
                                  const Vec3& pace) {
  const std::vector<CurveSample> samples = RoughSamples(*curve);
  if (samples.empty() || !place.known() || !IsKnown(glm::normalize(pace))) return nullptr;
  return std::make_shared<ExtrudedSurface>(place, std::move(curve), elementary, pace, samples);
}

SharedSurface MakeRevolvedSurface(const Transform& place, SharedCurve curve, bool elementary,
                                  const Vec3& origin, const Vec3& axis, double radians_per_unit) {
  const std::vector<CurveSample> samples = RoughSamples(*curve);
  if (samples.empty() || !place.known() || !IsKnown(origin) || !IsKnown(axis)) return nullptr;
  return std::make_shared<RevolvedSurface>(place, std::move(curve), elementary, origin, axis,
                                           radians_per_unit, samples);
}

SharedSurface MakeSphere(const Transform& place, double radius, double radians_per_unit) {
  return MakeRevolvedSurface(
      place, MakeHalfConic(Vec3(0), kAxisX * radius, kAxisZ * radius, radians_per_unit), true,
      Vec3(0), kAxisZ, radians_per_unit);
}

}  // namespace ifcrev::shape
