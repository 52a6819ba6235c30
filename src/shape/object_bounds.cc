#include "shape/object_bounds.h"

#include "shape/alignment/alignment_object.h"
#include "shape/body.h"
#include "shape/bounds.h"

namespace ifcrev::shape {
namespace {

// Of an alignment that has no representation: by its curve, or else by its design parameters.
Bounds BoundsOfAlignment(Evaluator& evaluator, model::ObjectId object, const Transform& frame) {
  constexpr double kSag = 0.01;
  const AlignmentObject parts = ReadAlignmentObject(evaluator.model(), object);
  const Alignment* run = evaluator.alignments().Of(parts.curve);
  std::optional<Alignment> design;
  if (run == nullptr) {
    if (auto geometry = GeometryOfDesign(evaluator.reader(), parts.layouts))
      run = &design.emplace(*std::move(geometry));
  }
  Bounds bounds;
  if (run == nullptr || !run->complete()) return bounds;
  for (const double at : run->Stations(run->start(), run->end(), kSag, 0)) {
    if (const Vec3 point = run->FrameAt(at).origin; IsKnown(point)) bounds.Add(frame(point));
  }
  return bounds;
}

}  // namespace

bool HasExtent(step::Instance object) {
  return object.Follow("Representation") || object.IsA("IfcAlignment");
}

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
    if (!bounds.empty()) return bounds;
  }
  return evaluator.model().instance(object).IsA("IfcAlignment")
             ? BoundsOfAlignment(evaluator, object, frame)
             : bounds;
}

Vec3 BodyTranslation(const PlacedBox& before, const PlacedBox& after) {
  if (before.box.empty() || after.box.empty()) return after.frame.origin - before.frame.origin;
  const Vec3 way = glm::transpose(after.frame.linear) *
                   (after.frame(after.box.centre()) - before.frame(before.box.centre()));
  const Vec3 explained = glm::abs(after.box.size() - before.box.size()) / 2.0;
  return after.frame.linear * (glm::sign(way) * glm::max(glm::abs(way) - explained, 0.0));
}

}  // namespace ifcrev::shape
