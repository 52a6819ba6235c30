#include "shape/solid/element_body.h"

#include "shape/body.h"

namespace ifcrev::shape {

bool FillsSpace(step::Instance object) {
  if (!object.IsA("IfcElement")) return object.IsA("IfcSpace");
  return !object.IsA("IfcFeatureElementSubtraction") && !object.IsA("IfcVirtualElement");
}

std::vector<Representation> BodyRepresentations(step::Instance object) {
  const Body body(object);
  std::vector<Representation> all = RepresentationsOf(object);
  std::erase_if(all, [&](const Representation& each) { return !body.Includes(each.instance); });
  return all;
}

Shape BodyOf(Evaluator& evaluator, model::ObjectId object, const Transform& frame) {
  Shape shape;
  for (const Representation& each : BodyRepresentations(evaluator.model().instance(object))) {
    if (!evaluator.CheckSize(each).ok()) return {};
    for (PlacedGeometry& piece : evaluator.Evaluate(each)) {
      shape.push_back(Placed(std::move(piece), frame));
    }
  }
  return shape;
}

std::optional<Transform> FrameOnHost(Evaluator& evaluator, model::ObjectId opening,
                                     model::ObjectId host) {
  const Position own = evaluator.placements().Locate(opening);
  const Position base = evaluator.placements().Locate(host);
  const Transform frame = base.frame.Inverse() * own.frame;
  if (own.unknown != base.unknown || !frame.known()) return std::nullopt;
  return frame;
}

ElementBody ElementBody::Of(Evaluator& evaluator, model::ObjectId element, const Transform& frame) {
  ElementBody body{BodyOf(evaluator, element, frame)};
  for (const model::ObjectId opening : OpeningsOf(evaluator.model(), element)) {
    if (const std::optional<Transform> place = FrameOnHost(evaluator, opening, element)) {
      body.openings.push_back(BodyOf(evaluator, opening, frame * *place));
    }
  }
  return body;
}

}  // namespace ifcrev::shape
