#include "shape/brep/spline_surface.h"

#include <numeric>

#include "shape/brep/spline_curve.h"

namespace ifcrev::shape {
namespace {

// Whether they are within a micrometre of a plane, which allows for the digits that files have.
bool AreCoplanar(const std::vector<Vec3>& points) {
  Vec3 along(0);
  Vec3 area(0);
  for (const Vec3& point : points) {
    if (glm::distance(point, points[0]) > glm::length(along)) along = point - points[0];
  }
  for (const Vec3& point : points) {
    const Vec3 part = glm::cross(along, point - points[0]);
    if (glm::length(part) > glm::length(area)) area = part;
  }
  return std::all_of(points.begin(), points.end(), [&](const Vec3& point) {
    return std::abs(glm::dot(point - points[0], area)) <= 1e-6 * glm::length(area);
  });
}

class SplineSurface final : public ParametricSurface {
 public:
  SplineSurface(std::array<SplineBasis, 2> bases, std::vector<WeightedPoint> points, bool flat)
      : bases_(std::move(bases)), points_(std::move(points)) {
    flat_ = flat;
    cost_ = 30 + 2 * (bases_[0].degree() + 1) * (bases_[1].degree() + 1);
    for (const int axis : {0, 1}) ranges_[axis] = {bases_[axis].first(), bases_[axis].last()};
    for (const int axis : {0, 1}) InspectSides(axis);
  }

 private:
  struct Grid {
    Fineness fineness;
    std::vector<double> lines;
  };
  struct Landmark {
    Vec2 uv;
    Vec3 point;
  };

  const WeightedPoint& Control(int axis, std::size_t along, std::size_t across) const {
    const std::size_t width = bases_[1].count();
    return points_[axis == 0 ? along * width + across : across * width + along];
  }

  // The control points of the curve along `axis` on which the other parameter has that value.
  std::vector<WeightedPoint> Section(int axis, double value) const {
    const SplineBasis::Values across = bases_[1 - axis].At(value);
    std::vector<WeightedPoint> section;
    section.reserve(bases_[axis].count());
    for (std::size_t i = 0; i < bases_[axis].count(); ++i) {
      WeightedPoint sum(0);
      for (int j = 0; j <= bases_[1 - axis].degree(); ++j) {
        sum += Control(axis, i, across.first + j) * across.value[j];
      }
      section.push_back(sum);
    }
    return section;
  }

  // Finds whether the two sides along `axis` are points or meet. Files do not say it reliably.
  void InspectSides(int axis) {
    const std::array<double, 2> values = {ranges_[1 - axis].first, ranges_[1 - axis].last};
    const std::array sides = {Section(axis, values[0]), Section(axis, values[1])};
    const auto meet = [](const WeightedPoint& a, const WeightedPoint& b) {
      return Near(Unweighted(a), Unweighted(b), ParametricCurve::kClosingGap);
    };
    for (const int end : {0, 1}) {
      const auto at_start = [&](const WeightedPoint& point) { return meet(point, sides[end][0]); };
      if (std::all_of(sides[end].begin(), sides[end].end(), at_start)) {
        poles_.push_back({axis, values[end], Unweighted(sides[end][0])});
      }
    }
    ranges_[1 - axis].periodic =
        std::equal(sides[0].begin(), sides[0].end(), sides[1].begin(), meet);
  }

  SurfacePoint EvaluateWithin(const Vec2& uv) const override {
    const SplineBasis::Values u = bases_[0].At(uv.x);
    const SplineBasis::Values v = bases_[1].At(uv.y);
    WeightedPoint sum(0);
    WeightedPoint du(0);
    WeightedPoint dv(0);
    for (int i = 0; i <= bases_[0].degree(); ++i) {
      const WeightedPoint* const row = &Control(0, u.first + i, v.first);
      WeightedPoint value(0);
      WeightedPoint slope(0);
      for (int j = 0; j <= bases_[1].degree(); ++j) {
        value += row[j] * v.value[j];
        slope += row[j] * v.slope[j];
      }
      sum += value * u.value[i];
      du += value * u.slope[i];
      dv += slope * u.value[i];
    }
    const Vec3 point = Unweighted(sum);
    return {point, {(Vec3(du) - point * du.w) / sum.w, (Vec3(dv) - point * dv.w) / sum.w}};
  }

  // Points spread over the surface, none on its sides, where a search could be stuck in a pole.
  void PlaceLandmarks(Work& work) const {
    constexpr std::size_t kMostEachWay = 200;
    std::array<std::vector<double>, 2> values;
    for (const int axis : {0, 1}) {
      const std::size_t spans = bases_[axis].count() - bases_[axis].degree();
      const int per_span = spans > 16 ? 1 : std::min(bases_[axis].degree() + 2, 6);
      const std::vector<double> all = bases_[axis].Spread(per_span);
      for (std::size_t i = 1; i < all.size(); i += 1 + all.size() / kMostEachWay) {
        values[axis].push_back((all[i - 1] + all[i]) / 2);
      }
    }
    work.Spend(values[0].size() * values[1].size() * cost_);
    for (const double u : values[0]) {
      for (const double v : values[1]) landmarks_.push_back({{u, v}, At({u, v})});
    }
  }

  std::vector<Vec2> Guesses(const Vec3& point, Work& work) const override {
    constexpr std::size_t kMostGuesses = 8;
    if (landmarks_.empty()) PlaceLandmarks(work);
    work.Spend(2 * landmarks_.size());
    std::vector<std::pair<double, std::size_t>> order;
    order.reserve(landmarks_.size());
    for (const Landmark& landmark : landmarks_) {
      const double squared = glm::dot(landmark.point - point, landmark.point - point);
      order.emplace_back(std::isnan(squared) ? kInfinity : squared, order.size());
    }
    const std::size_t count = std::min(kMostGuesses, order.size());
    std::partial_sort(order.begin(), order.begin() + count, order.end());
    std::vector<Vec2> guesses(count);
    for (std::size_t i = 0; i < count; ++i) guesses[i] = landmarks_[order[i].second].uv;
    return guesses;
  }

  // Divides one curve along the axis for each row of control points, where that row weighs most.
  // They are all halved at the same places, so few lines come of it.
  std::vector<double> DivideRows(int axis, const Fineness& fineness, Work& work) const {
    std::vector<double> lines;
    const SplineBasis& other = bases_[1 - axis];
    for (std::size_t row = 0; row < other.count(); ++row) {
      const auto knots = other.knots().begin() + row + 1;
      const double mean = std::accumulate(knots, knots + other.degree(), 0.0) / other.degree();
      const SplineCurve curve(bases_[axis],
                              Section(axis, std::clamp(mean, other.first(), other.last())));
      if (!work.Spend(curve.cost() * bases_[axis].degree())) return {};
      const auto samples = curve.Sample(ranges_[axis].first, ranges_[axis].last, fineness);
      if (!samples) return {};
      for (const CurveSample& sample : *samples) lines.push_back(sample.parameter);
      std::inplace_merge(lines.begin(), lines.end() - samples->size(), lines.end());
      lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
      if (!work.Spend(lines.size() + samples->size() * cost_)) return {};
    }
    return lines;
  }

  std::optional<std::vector<double>> Divide(int axis, const Vec2& low, const Vec2& high,
                                            const Fineness& fineness, Work& work) const override {
    Grid& grid = grids_[axis];
    if (grid.lines.empty() || grid.fineness.sag != fineness.sag ||
        grid.fineness.angle != fineness.angle) {
      grid = {fineness, DivideRows(axis, fineness, work)};
    }
    if (grid.lines.empty()) return std::nullopt;
    std::vector<double> lines = grid.lines;
    for (double& line : lines) line = ranges_[axis].NearestTo(line, (low[axis] + high[axis]) / 2);
    return lines;
  }

  std::array<SplineBasis, 2> bases_;
  std::vector<WeightedPoint> points_;  // row after row; v runs along a row
  mutable std::array<Grid, 2> grids_;
  mutable std::vector<Landmark> landmarks_;
};

}  // namespace

SharedSurface ReadSplineSurface(GeometryReader& reader, step::Instance surface, Budget& budget) {
  std::vector<Vec3> points;
  std::size_t rows = 0;
  std::size_t width = 0;
  for (const step::Parameter row : surface["ControlPointsList"]) {
    for (const step::Parameter point : row) points.push_back(reader.Point(point.instance()));
    if (++rows == 1) width = points.size();
    if (points.size() != rows * width) return nullptr;
  }
  budget.Spend(points.size());
  std::optional<SplineBasis> u =
      SplineBasis::Read(surface["UDegree"], surface["UMultiplicities"], surface["UKnots"], rows);
  std::optional<SplineBasis> v =
      SplineBasis::Read(surface["VDegree"], surface["VMultiplicities"], surface["VKnots"], width);
  std::vector<WeightedPoint> weighted = Weighted(points, surface["WeightsData"]);
  if (!u || !v || weighted.empty() || budget.spent()) return nullptr;
  return std::make_shared<SplineSurface>(std::array{*std::move(u), *std::move(v)},
                                         std::move(weighted), AreCoplanar(points));
}

}  // namespace ifcrev::shape
