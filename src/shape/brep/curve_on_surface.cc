// A curve that is given in the parameters of a surface.
#include "shape/brep/surface.h"

namespace ifcrev::shape {
namespace {

class CurveOnSurface final : public ParametricCurve {
 public:
  CurveOnSurface(SharedSurface surface, SharedCurve uv, double scale, Work& work)
      : surface_(std::move(surface)), uv_(std::move(uv)), scale_(scale), work_(work) {
    if (uv_->range().bounded()) SetRange(uv_->range().first, uv_->range().last);
  }

  double Nearest(const Vec3& point) const override {
    Vec2 uv = surface_->Nearest(point, std::nullopt, work_);
    uv = surface_->NearestTo(uv,
                             Parameters(range_.bounded() ? range_.first + range_.length() / 2 : 0));
    double best = uv_->Nearest(Vec3(uv / scale_, 0));
    // On a seam or a pole, the point has other parameters too.
    for (const double end : {range_.first, range_.last}) {
      if (range_.bounded() && glm::distance(At(end), point) < glm::distance(At(best), point)) {
        best = end;
      }
    }
    return best;
  }

  std::size_t cost() const override { return uv_->cost() + surface_->cost(); }

 private:
  Vec2 Parameters(double t) const { return Vec2(uv_->At(t)) * scale_; }

  CurvePoint EvaluateWithin(double t) const override {
    const CurvePoint uv = uv_->Evaluate(t);
    const SurfacePoint here = surface_->Evaluate(Vec2(uv.point) * scale_);
    return {here.point,
            (here.velocity[0] * uv.velocity.x + here.velocity[1] * uv.velocity.y) * scale_};
  }

  // It is cut where it turns in the parameters and where it crosses the surface's grid, so that no
  // wave of either is passed over, and each part is halved until it is straight enough.
  bool Divide(double from, double to, const Fineness& fineness,
              std::vector<CurveSample>& samples) const override {
    const std::optional<std::vector<CurveSample>> turns =
        uv_->Sample(from, to, {kInfinity, fineness.angle, fineness.most_faces});
    if (!turns) return false;
    for (std::size_t i = 1; i < turns->size(); ++i) {
      const CurveSample& start = (*turns)[i - 1];
      const CurveSample& end = (*turns)[i];
      const Vec2 a = Vec2(start.point) * scale_;
      const Vec2 b = Vec2(end.point) * scale_;
      std::vector<double> shares = {0, 1};
      for (const int axis : {0, 1}) {
        if (a[axis] == b[axis]) continue;
        const std::vector<double> lines =
            surface_->GridLines(axis, glm::min(a, b), glm::max(a, b), fineness, work_);
        if (lines.empty()) return false;
        for (std::size_t j = 1; j + 1 < lines.size(); ++j) {
          shares.push_back((lines[j] - a[axis]) / (b[axis] - a[axis]));
        }
      }
      std::sort(shares.begin(), shares.end());
      const auto at = [&](double share) {
        return std::lerp(start.parameter, end.parameter, share);
      };
      for (std::size_t j = 1; j < shares.size(); ++j) {
        if (!Halve(at(shares[j - 1]), at(shares[j]), fineness, 0, samples)) return false;
      }
    }
    return true;
  }

  bool Halve(double from, double to, const Fineness& fineness, int depth,
             std::vector<CurveSample>& samples) const {
    constexpr double kBetweenProbes = 1.1;
    if (!work_.Spend(4 * (surface_->cost() + 100)) || depth > 30) return false;
    const Vec3 start = At(from);
    const Vec3 end = At(to);
    double sag = 0;
    for (const double share : {0.25, 0.5, 0.75}) {
      sag = std::max(sag, DistanceToSegment(At(std::lerp(from, to, share)), start, end));
    }
    sag = sag < 1e-8 ? 0 : sag * kBetweenProbes;
    // An arc turns by 8 times its sag over its length.
    const bool turns = sag > 1e-6 && 8 * sag > 1.2 * fineness.angle * glm::distance(start, end);
    if (sag > fineness.sag * kBetweenProbes || turns) {
      const double middle = (from + to) / 2;
      return Halve(from, middle, fineness, depth + 1, samples) &&
             Halve(middle, to, fineness, depth + 1, samples);
    }
    samples.push_back({to, end, sag});
    return samples.size() <= fineness.most_faces;
  }

  SharedSurface surface_;
  SharedCurve uv_;
  double scale_;
  Work& work_;
};

}  // namespace

SharedCurve MakeCurveOnSurface(SharedSurface surface, SharedCurve uv, double scale, Work& work) {
  return std::make_shared<CurveOnSurface>(std::move(surface), std::move(uv), scale, work);
}

}  // namespace ifcrev::shape
