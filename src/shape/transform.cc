#include "shape/transform.h"

namespace ifcrev::shape {

Transform Transform::FromAxes(const Vec3& origin, const Vec3& z, const Vec3& x) {
  const Vec3 up = glm::normalize(z);
  Vec3 along = x - glm::dot(x, up) * up;
  // The two are parallel where a file gives an axis along x and leaves the other to its default.
  if (glm::dot(along, along) < 1e-18) {
    const Vec3 other = std::abs(up.x) < 0.9 ? kAxisX : kAxisY;
    along = other - glm::dot(other, up) * up;
  }
  along = glm::normalize(along);
  return {{along, glm::cross(up, along), up}, origin};
}

Transform Transform::Inverse() const {
  const glm::dmat3 back = glm::inverse(linear);
  return {back, -(back * origin)};
}

bool Transform::enlarges() const {
  return std::max({glm::length(linear[0]), glm::length(linear[1]), glm::length(linear[2])}) > 1.001;
}

double Transform::stretch() const {
  // No eigenvalue of a matrix is above its largest sum of a row's magnitudes.
  const glm::dmat3 squared = glm::transpose(linear) * linear;
  double most = 0;
  for (int row = 0; row < 3; ++row) {
    most = std::max(most, glm::dot(glm::abs(squared[row]), Vec3(1)));
  }
  return std::sqrt(most);
}

bool Transform::known() const {
  return IsKnown(linear[0]) && IsKnown(linear[1]) && IsKnown(linear[2]) && IsKnown(origin);
}

double AngleBetween(const Transform& a, const Transform& b) {
  // Sine and cosine together: either alone loses half its digits at one end of the range.
  const glm::dmat3 turn = b.linear * glm::transpose(a.linear);
  const Vec3 axis{turn[1][2] - turn[2][1], turn[2][0] - turn[0][2], turn[0][1] - turn[1][0]};
  return std::atan2(glm::length(axis), turn[0][0] + turn[1][1] + turn[2][2] - 1);
}

double GreatestShift(const Transform& a, const Transform& b, const Bounds& box) {
  const Transform gap{b.linear - a.linear, b.origin - a.origin};
  double greatest = 0;
  for (const double x : {box.min.x, box.max.x}) {
    for (const double y : {box.min.y, box.max.y}) {
      for (const double z : {box.min.z, box.max.z}) {
        const double shift = glm::length(gap({x, y, z}));
        if (!IsKnown(shift)) return kInfinity;
        greatest = std::max(greatest, shift);
      }
    }
  }
  return greatest;
}

Precision Precision::At(const Vec3& point) const {
  constexpr double kRounding = 16 * std::numeric_limits<double>::epsilon();
  return {length + kRounding * glm::length(point), angle + kRounding, relative + kRounding};
}

bool Precision::Same(const Transform& a, const Transform& b) const {
  const Precision here = At(a.origin);
  if (!Near(a.origin, b.origin, here.length)) return false;
  for (int axis = 0; axis < 3; ++axis) {
    const double scale = glm::length(a.linear[axis]);
    if (std::abs(scale - glm::length(b.linear[axis])) > here.relative * scale) return false;
    if (!Near(a.linear[axis], b.linear[axis], here.angle * scale)) return false;
  }
  return true;
}

bool Precision::Same(const Transform& a, const Transform& b, ExtentOf extent) const {
  // The first moves nothing on Earth by a hundredth of a millimetre. The second moves all that is
  // large enough to be modelled.
  constexpr double kLeastTurn = 1e-12;
  constexpr double kPlainTurn = kPi / 180;
  const Precision here = At(a.origin);
  if (!Near(a.origin, b.origin, here.length)) return false;
  double turn = 0;
  for (int axis = 0; axis < 3; ++axis) {
    if (a.linear[axis] == b.linear[axis]) continue;
    const double gap = glm::distance(a.linear[axis], b.linear[axis]) / glm::length(a.linear[axis]);
    if (!(gap <= std::max(angle, kPlainTurn))) return false;
    turn = std::max(turn, gap);
  }
  if (turn <= kLeastTurn) return true;
  const Bounds box = extent();
  if (box.empty()) return Same(a, b);
  const double size = glm::length(a.linear * box.size());
  return GreatestShift(a, b, box) <= std::max(here.length, relative * size) + RoundingSlack(turn);
}

double Precision::RoundingSlack(double turn) const {
  // At map coordinates, even rounding throws things too far to pass over.
  constexpr double kLongestLever = 10'000;
  return turn <= relative ? turn * kLongestLever : 0;
}

}  // namespace ifcrev::shape
