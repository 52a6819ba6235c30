// A curve as a function of its parameter.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

// A point of a curve, and the derivative there.
struct CurvePoint {
  Vec3 point;
  Vec3 velocity;
};

// One corner of a polyline that follows a curve.
struct CurveSample {
  double parameter;
  Vec3 point;
  double sag = 0;  // a bound on how far the curve is from the line that ends here; 0 if straight
};

// The values that a parameter takes. Either end may be infinite.
struct ParameterRange {
  double first = -kInfinity;
  double last = kInfinity;
  bool periodic = false;  // the ends meet, and values beyond them go round again

  double length() const { return last - first; }
  bool bounded() const { return IsKnown(length()); }
  // The value within the range that stands for `t`.
  double Reduce(double t) const;
  // Where a periodic parameter is when it has gone from `from` to what stands for `to`, forwards or
  // backwards. Ends that meet make a whole turn.
  double Reach(double from, double to, bool forward) const;
  // Of the values that stand for the same place as `t`, the one nearest to `other`.
  double NearestTo(double t, double other) const {
    return periodic ? t + length() * std::round((other - t) / length()) : t;
  }
};

class ParametricCurve {
 public:
  // Ends that are no further apart, in metres, close a curve or a surface.
  static constexpr double kClosingGap = 1e-5;

  virtual ~ParametricCurve() = default;

  const ParameterRange& range() const { return range_; }
  // Any parameter is allowed: see ParameterRange::Reduce.
  CurvePoint Evaluate(double t) const { return EvaluateWithin(range_.Reduce(t)); }
  Vec3 At(double t) const { return Evaluate(t).point; }
  // The parameter of the nearest point, within the range.
  virtual double Nearest(const Vec3& point) const = 0;
  // About how many arithmetic steps Nearest takes, for those who cap their work.
  virtual std::size_t cost() const { return 1; }

  // The polyline from one parameter to the other, both included, with a corner at each corner of
  // the curve. It runs backwards if `to` < `from`, and may pass the ends of a closed curve once.
  // Absent if it takes more points than `fineness` allows faces, or a parameter is not known.
  std::optional<std::vector<CurveSample>> Sample(double from, double to,
                                                 const Fineness& fineness) const;

 protected:
  virtual CurvePoint EvaluateWithin(double t) const = 0;
  // Appends the samples after `from` up to `to`, where first <= from < to <= last. False if
  // `samples` would grow past `fineness.most_faces`.
  virtual bool Divide(double from, double to, const Fineness& fineness,
                      std::vector<CurveSample>& samples) const = 0;

  // Sets the range, which is periodic if the curve leaves its start and comes back to it.
  void SetRange(double first, double last);
  // The nearest point between two parameters, by iteration from `t`.
  double Descend(const Vec3& point, double t, double low, double high) const;

  ParameterRange range_;
};

double DistanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to);

}  // namespace ifcrev::shape
