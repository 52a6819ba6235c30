// One segment of a curve in a plane: the plan of an alignment, or its profile.
#pragma once

#include <vector>

#include "shape/alignment/transition.h"
#include "shape/transform.h"

namespace ifcrev::shape {

// A point in the xy plane, and the angle of the tangent there from the x axis.
struct PlanePose {
  Vec3 point{kUnknown};
  double heading = kUnknown;
};

// x(t) and y(t) in metres, each with its lowest power first.
struct PolynomialCurve {
  std::vector<double> x;
  std::vector<double> y;

  Vec3 Derivative(int order, double t) const;  // order 0 is the point
  // Both are negative against the curve's sense.
  double LengthBetween(double first, double last) const;
  double ParameterAfter(double first, double length) const;
};

// A part of a parent curve, moved and turned so that it starts at a pose. It goes on as its parent
// does for a little way beyond its ends.
class PlaneSegment {
 public:
  // One that cannot be evaluated, of which only the length may be known.
  explicit PlaneSegment(double length = kUnknown) : length_(length) {}
  // From the arc length `first` of a spiral, backwards if `length` is negative.
  PlaneSegment(const PlanePose& start, const TransitionFunction& curvature, double first,
               double length);
  // Between two parameters of a polynomial curve.
  PlaneSegment(const PlanePose& start, PolynomialCurve curve, double first, double last);

  double length() const { return length_; }
  const PlanePose& start() const { return start_; }
  PlanePose end() const { return AtStep(span_).pose; }
  bool known() const { return IsKnown(end().point) && IsKnown(length_); }

  // `along` is the arc length from its start.
  PlanePose At(double along) const { return AtStep(StepAt(along)).pose; }
  double CurvatureAt(double along) const;
  // Where it has this x, as a profile is read.
  PlanePose AtX(double x) const;

 private:
  // A step is the arc length on a spiral and the parameter on a polynomial, from 0 to `span_`.
  struct Motion {
    PlanePose pose;
    double speed = 1;  // arc length for each step
  };

  bool polynomial() const { return !curve_.x.empty(); }
  double StepAt(double along) const;
  Motion AtStep(double step) const;
  double HeadingOnSpiral(double along) const;
  Vec3 WayOnSpiral(double from, double to) const;

  PlanePose start_;
  double length_;
  double first_ = 0;
  double span_ = 0;
  double sense_ = 1;
  double turn_ = 0;  // from the parent's headings to its own
  TransitionFunction curvature_;
  std::vector<Vec3> knots_;  // of a spiral: the ways from its start to evenly spaced points
  PolynomialCurve curve_;
};

}  // namespace ifcrev::shape
