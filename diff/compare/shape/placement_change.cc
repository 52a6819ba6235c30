#include "compare/shape/placement_change.h"

#include "model/describe.h"

namespace ifcrev::compare {
namespace {

Value InMetres(Value value) { return model::Measured{std::move(value), "m"}.Nested(); }

Value PlacementValue(shape::Evaluator& side, model::ObjectId object) {
  const step::Instance placement = side.placements().PlacementOf(object);
  const shape::Position position = side.placements().Locate(object);
  if (const step::Instance damage = position.unknown.FirstUnreadable())
    return model::Describe(side.model(), damage);
  Value::Record fields;
  if (placement && position.known()) {
    fields = {{"origin", InMetres(CoordinatesValue(position.frame.origin))},
              {"x_axis", CoordinatesValue(position.frame.linear[0])},
              {"z_axis", CoordinatesValue(position.frame.linear[2])}};
  }
  if (const step::Instance expression = shape::DistanceExpressionOf(placement)) {
    const auto add = [&](const char* name, step::Symbol attribute) {
      const double length = side.reader().Length(expression, attribute, 0);
      fields.push_back({name, shape::IsKnown(length) ? InMetres(length) : Value()});
    };
    add("distance_along", "DistanceAlong");
    add("offset_lateral", "OffsetLateral");
    add("offset_vertical", "OffsetVertical");
    add("offset_longitudinal", "OffsetLongitudinal");
  }
  return fields.empty() ? Value() : Value(std::move(fields));
}

Movement MovementBetween(const shape::Transform& before, const shape::Transform& after) {
  const shape::Vec3 way = after.origin - before.origin;
  return {Tidied(glm::length(way)),
          {Tidied(way.x), Tidied(way.y), Tidied(way.z)},
          Tidied(AngleBetween(before, after) * 180 / shape::kPi)};
}

}  // namespace

Change PlacementChange(ShapeContext& context, ObjectPair pair) {
  Change change{.kind = ChangeKind::kPlacement,
                .old_value = PlacementValue(context.old_side, pair.old_object),
                .new_value = PlacementValue(context.new_side, pair.new_object)};
  const step::Instance old_placement = context.old_side.placements().PlacementOf(pair.old_object);
  const step::Instance new_placement = context.new_side.placements().PlacementOf(pair.new_object);
  const shape::Position before = context.old_side.placements().Locate(pair.old_object);
  const shape::Position after = context.new_side.placements().Locate(pair.new_object);
  if (before.known() && after.known()) {
    if (old_placement && new_placement)
      change.movement = MovementBetween(before.frame, after.frame);
  } else if (change.old_value == change.new_value) {
    for (Difference& difference : context.structure.Differences(old_placement, new_placement, 1)) {
      return std::move(difference).ToChange(ChangeKind::kPlacement);
    }
  }
  return change;
}

}  // namespace ifcrev::compare
