// Finds what became of an object's body within the object's own coordinates.
#pragma once

#include <optional>
#include <vector>

#include "compare/shape/representation.h"
#include "shape/rigid_motion.h"

namespace ifcrev::compare {

// The body of one object in both versions. Each transform takes old coordinates to new ones.
class BodyPair {
 public:
  BodyPair(ShapeContext& context, RepresentationComparer& representations, ObjectPair pair);

  // Whether the body, or else every representation, is the same after `shift`.
  bool Same(const std::optional<shape::Transform>& shift);

  // Of a body that changed: whether it stands where `shift` puts the old one, and only grew or
  // shrank there.
  bool Stays(const shape::Transform& shift);

  // The rigid motion that gives the new body, or else the way that a reshaped body clearly went.
  // Absent for a body that is the same, mirrored, or changed by its type. `stay` is the transform
  // of a body that did not move; without it, only a rigid motion is looked for.
  std::optional<shape::Transform> Motion(const std::optional<shape::Transform>& stay);

 private:
  bool FollowsItsType();
  std::optional<shape::Transform> Turn(const shape::Corners& before, const shape::Corners& after);
  bool WentClearly(const shape::Transform& stay, const shape::Vec3& way,
                   const shape::Corners& before, const shape::Corners& after);
  shape::Shape Evaluate(bool is_new);

  ShapeContext& context_;
  RepresentationComparer& representations_;
  ObjectPair pair_;
  std::vector<shape::Representation> before_;  // paired by position
  std::vector<shape::Representation> after_;
  bool is_body_ = false;  // they are the body, rather than all that a bodiless object has
};

}  // namespace ifcrev::compare
