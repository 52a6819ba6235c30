#include "compare/shape/host_openings.h"

#include "compare/shape/shape_equality.h"
#include "shape/body.h"
#include "shape/solid/element_body.h"

namespace ifcrev::compare {
namespace {

// Empty if it cannot be evaluated.
shape::Shape OpeningOnHost(shape::Evaluator& side, model::ObjectId opening, model::ObjectId host,
                           const shape::Transform& shift) {
  const std::optional<shape::Transform> frame = shape::FrameOnHost(side, opening, host);
  if (!frame || !shift.known()) return {};
  return shape::BodyOf(side, opening, shift * *frame);
}

}  // namespace

std::vector<HostOpening> OpeningsOfHost(ShapeContext& context, const Host& host) {
  using Fate = HostOpening::Fate;
  std::vector<HostOpening> openings;
  absl::flat_hash_map<model::ObjectId, std::size_t> old_position;
  for (const bool is_new : {false, true}) {
    shape::Evaluator& side = is_new ? context.new_side : context.old_side;
    const model::ObjectId element = is_new ? host.pair.new_object : host.pair.old_object;
    const shape::Transform shift =
        is_new ? shape::Transform() : host.shift.value_or(shape::Transform());
    for (const model::ObjectId id : shape::AllOpeningsOf(side.model(), element)) {
      HostOpening opening{OpeningOnHost(side, id, element, shift), is_new,
                          shape::IsSubtracted(side.model().instance(id)), Fate::kAlone};
      if (opening.shape.empty()) continue;
      if (!is_new) {
        old_position[id] = openings.size();
      } else if (const auto old = old_position.find(context.comparison.matching.old_of[id]);
                 old != old_position.end()) {
        HostOpening& before = openings[old->second];
        const bool same = CompareShapes(context, before.shape, opening.shape).same;
        before.fate = opening.fate = same ? Fate::kSame : Fate::kChanged;
      }
      openings.push_back(std::move(opening));
    }
  }
  return openings;
}

}  // namespace ifcrev::compare
