#include "shape/brep/spline_basis.h"

#include "base/assert.h"

namespace ifcrev::shape {

std::optional<SplineBasis> SplineBasis::Read(step::Parameter degree, step::Parameter multiplicities,
                                             step::Parameter knots, std::size_t count) {
  const std::int64_t p = degree.integer();
  if (p < 1 || p > kHighestDegree || count <= static_cast<std::size_t>(p)) return std::nullopt;
  std::vector<std::int64_t> repeats;
  std::vector<double> values;
  multiplicities.AppendIntegers(repeats);
  knots.AppendReals(values);
  if (!knots) {
    for (std::size_t piece = 0; piece <= (count - 1) / p; ++piece) values.push_back(piece);
    repeats.assign(values.size(), p);
    repeats.front() = repeats.back() = p + 1;
  }
  if (repeats.size() != values.size()) return std::nullopt;

  const std::size_t expected = count + p + 1;
  std::vector<double> all;
  all.reserve(expected);
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!IsKnown(values[i]) || (i > 0 && values[i] < values[i - 1]) || repeats[i] < 1 ||
        static_cast<std::uint64_t>(repeats[i]) > expected - all.size()) {
      return std::nullopt;
    }
    all.insert(all.end(), repeats[i], values[i]);
  }
  // Some modellers leave out the outermost two knots, which have no effect.
  if (all.size() + 2 == expected) {
    all.insert(all.begin(), double{all.front()});
    all.push_back(double{all.back()});
  }
  if (all.size() != expected || !(all[count] - all[p] > 1e-30)) return std::nullopt;
  return SplineBasis(static_cast<int>(p), std::move(all));
}

std::size_t SplineBasis::SpanOf(double t) const {
  IFCREV_ASSERT(t >= first() && t <= last());
  const auto begin = knots_.begin() + degree_;
  const auto end = knots_.begin() + count();
  const auto after = t < last() ? std::upper_bound(begin, end, t) : std::lower_bound(begin, end, t);
  return after - knots_.begin() - 1;
}

// The recurrence of Cox and de Boor: each function of one degree gives a share of itself to two of
// the next.
SplineBasis::Values SplineBasis::At(double t) const {
  const std::size_t span = SpanOf(t);
  Values result;
  result.first = span - degree_;
  double* const value = result.value.data();
  double* const slope = result.slope.data();
  const double* const after = knots_.data() + span + 1;
  value[0] = 1;
  for (int degree = 1; degree <= degree_; ++degree) {
    double carried = 0;
    double share_before = 0;
    for (int i = 0; i < degree; ++i) {
      const double share = value[i] / (after[i] - after[i - degree]);
      value[i] = carried + (after[i] - t) * share;
      slope[i] = degree * (share_before - share);
      carried = (t - after[i - degree]) * share;
      share_before = share;
    }
    value[degree] = carried;
    slope[degree] = degree * share_before;
  }
  return result;
}

std::vector<double> SplineBasis::Spread(int per_span) const {
  std::vector<double> parameters;
  for (std::size_t span = degree_; span < count(); ++span) {
    const double length = knots_[span + 1] - knots_[span];
    for (int i = 0; i < per_span && length > 0; ++i) {
      parameters.push_back(knots_[span] + length * i / per_span);
    }
  }
  parameters.push_back(last());
  return parameters;
}

std::vector<WeightedPoint> Weighted(const std::vector<Vec3>& points, step::Parameter weights) {
  std::vector<double> values;
  weights.AppendReals(values);
  if (!weights) values.assign(points.size(), 1);
  if (values.size() != points.size()) return {};
  std::vector<WeightedPoint> result;
  result.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!IsKnown(points[i]) || !IsKnown(values[i]) || values[i] < 1e-30) return {};
    result.emplace_back(points[i] * values[i], values[i]);
  }
  return result;
}

}  // namespace ifcrev::shape
