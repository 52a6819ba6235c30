// The surfaces that a curve sweeps. A plane is an extruded line, and cylinders, cones, spheres and
// tori are revolved lines and circles.
#pragma once

#include "shape/brep/surface.h"

namespace ifcrev::shape {

// In each, `place` is rigid and applies to all else. `elementary` says that the curve is a line or
// a conic. The result is null if the curve cannot be sampled.

// curve(u) + v * pace.
SharedSurface MakeExtrudedSurface(const Transform& place, SharedCurve curve, bool elementary,
                                  const Vec3& pace);
// curve(v), turned by u * radians_per_unit about the line through `origin` along the unit `axis`.
SharedSurface MakeRevolvedSurface(const Transform& place, SharedCurve curve, bool elementary,
                                  const Vec3& origin, const Vec3& axis, double radians_per_unit);
// About the origin of `place`, with its poles on the z axis.
SharedSurface MakeSphere(const Transform& place, double radius, double radians_per_unit);

}  // namespace ifcrev::shape
