#include "compare/shape/placement_change.h"

#include "model/describe.h"
#include "shape/object_bounds.h"

namespace ifcrev::compare {
namespace {

Value InMetres(Value value) { return model::Measured{std::move(value), "m"}.Nested(); }

Value PlacementValue(shape::Evaluator& side, model::ObjectId object,
                     const shape::Position& position) {
  const step::Instance placement = side.placements().PlacementOf(object);
  if (const step::Instance damage = position.unknown.FirstUnreadable())
    return model::Describe(side.model(), damage);
  Value::Record fields;
  if (placement && position.known()) {
    fields = {{"origin", InMetres(CoordinatesValue(position.frame.origin))},
              {"x_axis", CoordinatesValue(position.frame.linear[0])},
              {"z_axis", CoordinatesValue(position.frame.linear[2])}};
  }
  if (const step::Instance expression = shape::DistanceExpressionOf(placement)) {
    const shape::Station station =
        side.alignments().StationOf(expression, shape::CurveOfLinearPlacement(placement));
    const auto add = [&](const char* name, double length) {
      fields.push_back({name, shape::IsKnown(length) ? InMetres(length) : Value()});
    };
    add("distance_along", station.distance);
    add("offset_lateral", station.offset.y);
    add("offset_vertical", station.offset.z);
    add("offset_longitudinal", station.offset.x);
  }
  return fields.empty() ? Value() : Value(std::move(fields));
}

// How far the middle of its body went.
shape::Vec3 WayOfBody(ShapeContext& context, const PositionPair& positions,
                      const MoveResult& move) {
  const shape::Transform& before = positions.before.frame;
  const shape::Transform& after = positions.after.frame;
  if (before.linear == after.linear && context.SameFacet(positions.pair, model::Facet::kShape))
    return after.origin - before.origin;
  const shape::Bounds old_box = BoundsOfObject(context.old_side, positions.pair.old_object);
  const shape::Bounds new_box = BoundsOfObject(context.new_side, positions.pair.new_object);
  if (!move.body_moved) return shape::BodyTranslation({old_box, before}, {new_box, after});
  // These boxes do not turn with the body, so each has its middle at another point of it.
  const shape::Vec3 from = before(old_box.centre());
  const shape::Vec3 of_point =
      after(move.shift.value_or(shape::Transform())(old_box.centre())) - from;
  const shape::Vec3 of_box = after(new_box.centre()) - from;
  return glm::length(of_box) < glm::length(of_point) &&
                 !context.precision.Same({move.shift.value_or(shape::Transform()).linear}, {})
             ? of_box
             : of_point;
}

Movement MovementOf(ShapeContext& context, const PositionPair& positions, const MoveResult& move) {
  const shape::Transform& before = positions.before.frame;
  const shape::Transform& after = positions.after.frame;
  const auto tidied = [](const shape::Vec3& way) {
    return std::array{Tidied(way.x), Tidied(way.y), Tidied(way.z)};
  };
  const shape::Vec3 of_origin = after.origin - before.origin;
  shape::Vec3 of_body = WayOfBody(context, positions, move);
  const double turn = AngleBetween(before, after * move.shift.value_or(shape::Transform()));
  // What is left of a turn on the spot is rounding.
  if (of_body != of_origin && glm::length(of_body) <= context.precision.length)
    of_body = shape::Vec3(0);
  return {Tidied(glm::length(of_origin)), tidied(of_origin), Tidied(turn * 180 / shape::kPi),
          Tidied(glm::length(of_body)), tidied(of_body)};
}

}  // namespace

Change PlacementChange(ShapeContext& context, const PositionPair& positions,
                       const MoveResult& move) {
  const auto& [pair, before, after] = positions;
  Change change{.kind = ChangeKind::kPlacement,
                .old_value = PlacementValue(context.old_side, pair.old_object, before),
                .new_value = PlacementValue(context.new_side, pair.new_object, after)};
  const step::Instance old_placement = context.old_side.placements().PlacementOf(pair.old_object);
  const step::Instance new_placement = context.new_side.placements().PlacementOf(pair.new_object);
  if (before.known() && after.known()) {
    if (move.body_moved || (old_placement && new_placement))
      change.movement = MovementOf(context, positions, move);
  } else if (change.old_value == change.new_value) {
    for (Difference& difference : context.structure.Differences(old_placement, new_placement, 1)) {
      return std::move(difference).ToChange(ChangeKind::kPlacement);
    }
  }
  return change;
}

}  // namespace ifcrev::compare
