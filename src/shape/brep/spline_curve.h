// B-spline curves, rational or not. Debian's spline libraries are under the GPL or the AGPL, or
// know uniform knots only.
#pragma once

#include <optional>
#include <vector>

#include "shape/brep/curve.h"
#include "shape/brep/spline_basis.h"
#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// In metres, over the file's own parameter. All of it within 1 mm:
//   spline.Sample(spline.range().first, spline.range().last, {.sag = 1e-3})
class SplineCurve final : public ParametricCurve {
 public:
  // Of any IfcBSplineCurve, IFC2X3's Bezier curves too. Absent for another class, and for a curve
  // whose degree, knots, points and weights do not fit together.
  static std::optional<SplineCurve> Read(GeometryReader& reader, step::Instance curve,
                                         Budget& budget);

  // There must be basis.count() points.
  SplineCurve(SplineBasis basis, std::vector<WeightedPoint> points);

  const SplineBasis& basis() const { return basis_; }
  double Nearest(const Vec3& point) const override;
  std::size_t cost() const override { return points_.size() * basis_.degree() * basis_.degree(); }

 private:
  CurvePoint EvaluateWithin(double t) const override;
  bool Divide(double from, double to, const Fineness& fineness,
              std::vector<CurveSample>& samples) const override;

  SplineBasis basis_;
  std::vector<WeightedPoint> points_;
};

}  // namespace ifcrev::shape
