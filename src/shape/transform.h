// Points, transforms and boxes, in metres and radians.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "absl/functional/function_ref.h"
#include "glm/common.hpp"
#include "glm/geometric.hpp"
#include "glm/mat3x3.hpp"
#include "glm/matrix.hpp"
#include "glm/vec3.hpp"

namespace ifcrev::shape {

using Vec3 = glm::dvec3;

// Stands for a number that a file lacks. It spreads to all that is computed from it, so one check
// of the result replaces a check of every input.
inline constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kPi = std::numbers::pi;
inline constexpr Vec3 kAxisX{1, 0, 0};
inline constexpr Vec3 kAxisY{0, 1, 0};
inline constexpr Vec3 kAxisZ{0, 0, 1};

// False too for numbers so large that their products would overflow.
inline bool IsKnown(double number) { return std::abs(number) < 1e30; }
inline bool IsKnown(const Vec3& v) { return IsKnown(v.x) && IsKnown(v.y) && IsKnown(v.z); }

inline bool Near(const Vec3& a, const Vec3& b, double tolerance) {
  const Vec3 gap = a - b;
  return glm::dot(gap, gap) <= tolerance * tolerance;
}

// An affine map, or the coordinate system whose axes are the columns of `linear`.
struct Transform {
  glm::dmat3 linear{1.0};
  Vec3 origin{0.0};

  // With the given z axis, and the x axis as near to `x` as that allows.
  static Transform FromAxes(const Vec3& origin, const Vec3& z, const Vec3& x);

  Vec3 operator()(const Vec3& point) const { return linear * point + origin; }
  Transform operator*(const Transform& inner) const {
    return {linear * inner.linear, (*this)(inner.origin)};
  }
  bool operator==(const Transform& other) const = default;

  Transform Inverse() const;
  bool mirrors() const { return glm::determinant(linear) < 0; }
  bool enlarges() const;
  // The most by which it lengthens any vector, or a little more.
  double stretch() const;
  bool known() const;
};

// The angle of the rotation that turns one rigid frame into the other.
double AngleBetween(const Transform& a, const Transform& b);

struct Bounds;
// Gives the box around some geometry, which is worked out only if it is asked for.
using ExtentOf = absl::FunctionRef<Bounds()>;

// The furthest apart that the two put a point of the box, which must not be empty.
double GreatestShift(const Transform& a, const Transform& b, const Bounds& box);

// What two places may differ by and still be the same.
struct Precision {
  double length;    // metres
  double angle;     // radians
  double relative;  // of a scale

  // Widened by what doubles lose at a point so far from the origin.
  Precision At(const Vec3& point) const;
  // By their origins and the angles of their axes, for frames that place no geometry.
  bool Same(const Transform& a, const Transform& b) const;
  // By how far they move the geometry that they place: no further than `length`, or `relative` of
  // its size. If its extent is empty, as above.
  bool Same(const Transform& a, const Transform& b, ExtentOf extent) const;
  // How far the rounding of a direction may throw what is far from the origin, where axes differ by
  // `turn`. It is 0 for a turn of more than `relative`, which is no rounding.
  double RoundingSlack(double turn) const;
};

struct Bounds {
  Vec3 min{kInfinity};
  Vec3 max{-kInfinity};

  bool empty() const { return min.x > max.x; }
  Vec3 centre() const { return (min + max) / 2.0; }
  Vec3 size() const { return max - min; }
  Bounds Grown(double margin) const { return {min - margin, max + margin}; }

  void Add(const Vec3& point) { Add(Bounds{point, point}); }
  void Add(const Bounds& other) {
    min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y),
           std::min(min.z, other.min.z)};
    max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y),
           std::max(max.z, other.max.z)};
  }
  bool Overlaps(const Bounds& other) const {
    return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y &&
           other.min.y <= max.y && min.z <= other.max.z && other.min.z <= max.z;
  }
};

inline Bounds Around(const Vec3& point, double margin) { return {point - margin, point + margin}; }

}  // namespace ifcrev::shape
