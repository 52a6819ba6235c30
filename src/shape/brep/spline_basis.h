// The degree and the knots of a B-spline, in one direction.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "glm/vec4.hpp"
#include "shape/transform.h"
#include "step/instance.h"

namespace ifcrev::shape {

// A control point times its weight, and the weight.
using WeightedPoint = glm::dvec4;

inline Vec3 Unweighted(const WeightedPoint& point) { return Vec3(point) / point.w; }

class SplineBasis {
 public:
  static constexpr int kHighestDegree = 25;

  // The basis functions that are not 0 at a parameter: those of control points `first` and on.
  struct Values {
    std::size_t first;
    std::array<double, kHighestDegree + 1> value;
    std::array<double, kHighestDegree + 1> slope;
  };

  // For `count` control points. Without knots, the spline is a row of Bezier pieces that each take
  // 1 of the parameter. Absent if the degree, the knots and the count do not fit together.
  static std::optional<SplineBasis> Read(step::Parameter degree, step::Parameter multiplicities,
                                         step::Parameter knots, std::size_t count);

  int degree() const { return degree_; }
  std::size_t count() const { return knots_.size() - degree_ - 1; }
  const std::vector<double>& knots() const { return knots_; }
  double first() const { return knots_[degree_]; }
  double last() const { return knots_[count()]; }

  // The i with knots[i] <= t < knots[i + 1], or the last such span for the end. `t` is in range.
  std::size_t SpanOf(double t) const;
  Values At(double t) const;
  // Increasing parameters from first() to last(), `per_span` for each span.
  std::vector<double> Spread(int per_span) const;

 private:
  SplineBasis(int degree, std::vector<double> knots) : degree_(degree), knots_(std::move(knots)) {}

  int degree_;
  std::vector<double> knots_;  // each as often as its multiplicity says
};

// `weights` is null for a spline that is not rational. Empty unless all points are known and each
// has a weight above 0.
std::vector<WeightedPoint> Weighted(const std::vector<Vec3>& points, step::Parameter weights);

}  // namespace ifcrev::shape
