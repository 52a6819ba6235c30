// Lines, conics, and curves that consist of parts of others.
#pragma once

#include <memory>
#include <vector>

#include "shape/brep/curve.h"

namespace ifcrev::shape {

using SharedCurve = std::shared_ptr<const ParametricCurve>;

// origin + t * pace, without ends.
SharedCurve MakeLine(const Vec3& origin, const Vec3& pace);
// centre + u cos a + v sin a, where the angle a is t * radians_per_unit. It is closed.
SharedCurve MakeConic(const Vec3& centre, const Vec3& u, const Vec3& v, double radians_per_unit);
// The half of that conic from -v through u to v.
SharedCurve MakeHalfConic(const Vec3& centre, const Vec3& u, const Vec3& v,
                          double radians_per_unit);

// It runs backwards if `to` < `from`.
struct CurvePart {
  SharedCurve curve;
  double from;
  double to;
  double span = std::abs(to - from);  // how much of the parameter of a chain it takes
};

// One part after the other, from the parameter 0. Null if they have no length, or an unknown one.
SharedCurve MakeChain(std::vector<CurvePart> parts);

// The part from one parameter to the other. `forward` says which way round a closed curve it goes,
// and there ends that meet make a whole turn.
CurvePart PartBetween(const SharedCurve& curve, double from, double to, bool forward);

}  // namespace ifcrev::shape
