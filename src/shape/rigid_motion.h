// Suggests the motion that took one shape to another, from their corners alone.
//
// Say that a sign has the corners A, B, C and D, and the new version has four corners in another
// order. The mean of the corners moves with the sign. D is farthest from it, so its image is a new
// corner at that distance from the new mean. B is farthest from the line through D, so its image
// has its distances from both. Each such pair of new corners fixes a motion, which is kept if it
// takes every corner to a corner. A symmetric shape has several, and the least turn comes first.
#pragma once

#include <vector>

#include "shape/evaluator.h"

namespace ifcrev::shape {

// The distinct corners of a shape, to look points up in.
class Corners {
 public:
  // Points within `tolerance` of each other count as one.
  Corners(Evaluator& evaluator, const Shape& shape, double tolerance);

  const std::vector<Vec3>& points() const { return points_; }
  double tolerance() const { return tolerance_; }
  bool Contains(const Vec3& point) const;
  // How many of them `motion` takes to one of `other`.
  std::size_t CountShared(const Transform& motion, const Corners& other) const;

 private:
  std::vector<Vec3> points_;  // sorted along one direction
  double tolerance_;
};

// Motions that take the one set of corners to the other, the least turn first. With `mirrored`,
// those that reflect it too. Faces are not looked at, and the work is capped.
std::vector<Transform> MotionsBetween(const Corners& before, const Corners& after, bool mirrored);

}  // namespace ifcrev::shape
