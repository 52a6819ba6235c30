#include "shape/object_bounds.h"

#include "shape/body.h"
#include "shape/bounds.h"

namespace ifcrev::shape {

Bounds BoundsOfObject(Evaluator& evaluator, model::ObjectId object, const Transform& frame) {
  const std::vector<Representation> all = RepresentationsOf(evaluator.model().instance(object));
  const Body body(evaluator.model().instance(object));
  Bounds bounds;
  for (const bool of_body : {true, false}) {
    for (const Representation& representation : all) {
      if (body.Includes(representation.instance) != of_body) continue;
      if (!evaluator.CheckSize(representation).ok()) continue;
      bounds.Add(BoundsOf(evaluator, evaluator.Evaluate(representation), frame));
    }
    if (!bounds.empty()) break;
  }
  return bounds;
}

Vec3 BodyTranslation(const PlacedBox& before, const PlacedBox& after) {
  if (before.box.empty() || after.box.empty()) return after.frame.origin - before.frame.origin;
  const Vec3 way = glm::transpose(after.frame.linear) *
                   (after.frame(after.box.centre()) - before.frame(before.box.centre()));
  const Vec3 explained = glm::abs(after.box.size() - before.box.size()) / 2.0;
  return after.frame.linear * (glm::sign(way) * glm::max(glm::abs(way) - explained, 0.0));
}

}  // namespace ifcrev::shape
