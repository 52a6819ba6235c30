#include "compare/georeference.h"

#include <tuple>

#include "compare/georeference_values.h"
#include "compare/shape/shape_context.h"
#include "shape/object_bounds.h"

namespace ifcrev::compare {
namespace {

// Around the bodies of the model's products: all of a small model, and of a large one a sample and
// those whose origins are outermost.
shape::Bounds ExtentOfModel(const model::CanonicalModel& model) {
  constexpr std::size_t kMostEvaluated = 2000;
  shape::Evaluator evaluator(model);
  std::vector<std::pair<model::ObjectId, shape::Transform>> products;
  shape::Bounds origins;
  for (model::ObjectId object = 0; object < model.objects().size(); ++object) {
    if (!shape::HasExtent(model.instance(object))) continue;
    const shape::Position position = evaluator.placements().Locate(object);
    if (!position.known()) continue;
    products.emplace_back(object, position.frame);
    origins.Add(position.frame.origin);
  }
  shape::Bounds extent;
  shape::Bounds reached;
  for (std::size_t i = 0; i < products.size(); ++i) {
    const auto& [object, frame] = products[i];
    bool outermost = false;
    for (int axis = 0; axis < 3; ++axis) {
      const double at = frame.origin[axis];
      outermost = outermost || (at == origins.min[axis] && at < reached.min[axis]) ||
                  (at == origins.max[axis] && at > reached.max[axis]);
    }
    reached.Add(frame.origin);
    if (outermost || i % (1 + products.size() / kMostEvaluated) == 0)
      extent.Add(BoundsOfObject(evaluator, object, frame));
  }
  return extent;
}

// That of the old site's origin, with the furthest that any of the model goes as `body_distance`.
Movement MovementOnMap(const match::CoordinateBase& base, const shape::MapFrames& frames,
                       const shape::Precision& precision, shape::ExtentOf extent) {
  const shape::Vec3& pivot = base.before.site_frame.origin;
  shape::Vec3 way = frames.after(pivot) - frames.before(pivot);
  if (glm::length(way) <= precision.At(frames.before(pivot)).length) way = shape::Vec3(0);
  Movement movement{Tidied(glm::length(way)), {Tidied(way.x), Tidied(way.y), Tidied(way.z)}};
  const shape::Transform from_pivot{.origin = -pivot};
  const shape::Transform before{frames.before.linear};
  const shape::Transform after{frames.after.linear};
  const auto around_pivot = [&] {
    const shape::Bounds box = extent();
    return box.empty() ? box : shape::Bounds{from_pivot(box.min), from_pivot(box.max)};
  };
  if (precision.Same(before, after, around_pivot)) return movement;
  const shape::Vec3& from = before.linear[0];
  const shape::Vec3& to = after.linear[0];
  movement.rotation =
      Tidied(std::atan2(glm::cross(from, to).z, glm::dot(from, to)) * 180 / shape::kPi);
  if (const shape::Bounds box = extent(); !box.empty())
    movement.body_distance = Tidied(GreatestShift(frames.before, frames.after, box));
  return movement;
}

// All in one: the value itself if there is just one, and otherwise records of them by their paths.
Change JoinedChange(std::vector<Difference> differences) {
  if (differences.size() == 1)
    return std::move(differences.front()).ToChange(ChangeKind::kGeoreference);
  Value::Record before;
  Value::Record after;
  for (Difference& difference : differences) {
    const auto nested = [&](Value& value) {
      return value.is_null() ? value : model::Measured{value, difference.unit}.Nested();
    };
    before.push_back({difference.path, nested(difference.old_value)});
    after.push_back({difference.path, nested(difference.new_value)});
  }
  return {.kind = ChangeKind::kGeoreference,
          .old_value = std::move(before),
          .new_value = std::move(after)};
}

std::string_view ReasonForSamePlace(const Comparison& comparison) {
  const shape::Georeference& a = comparison.matching.coordinate_base.before;
  const shape::Georeference& b = comparison.matching.coordinate_base.after;
  if (comparison.old_model.units().length().factor != comparison.new_model.units().length().factor)
    return reason::kUnits;
  if (std::tie(a.latitude, a.longitude, a.elevation, a.north, a.world) !=
          std::tie(b.latitude, b.longitude, b.elevation, b.north, b.world) ||
      (a.operation && b.operation && !a.operation->SameNumbers(*b.operation))) {
    return reason::kTolerance;
  }
  return comparison.crosses_schemas() ? reason::kSchemaEncoding : reason::kSameValue;
}

// Whether a context has no value of its own for the attribute, beside that of the model's context.
bool RepeatsModelContext(const model::CanonicalModel& model,
                         const shape::Georeference& georeference, step::Instance context,
                         bool north) {
  constexpr shape::Precision kRounding = {1e-9, 1e-9, 1e-9};
  if (context == georeference.context) return true;
  shape::GeometryReader reader(model);
  if (north) {
    return shape::Near(reader.Direction(context.Follow("TrueNorth"), georeference.north),
                       georeference.north, kRounding.angle);
  }
  return kRounding.Same(reader.Axes(context.Follow("WorldCoordinateSystem")), georeference.world);
}

}  // namespace

void CompareGeoreferences(const Comparison& comparison, const std::string& name,
                          Findings& findings) {
  const match::CoordinateBase& base = comparison.matching.coordinate_base;
  if (base.before.hash == base.after.hash) return;
  std::optional<shape::Bounds> known_extent;
  const auto extent = [&] {
    if (!known_extent) known_extent = ExtentOfModel(comparison.old_model);
    return *known_extent;
  };
  std::vector<Difference> differences = GeoreferenceDifferences(comparison, extent);
  if (differences.empty()) return findings.Ignore(ReasonForSamePlace(comparison));
  Change change = JoinedChange(std::move(differences));
  change.name = name;
  if (base.frames) {
    const Movement movement =
        MovementOnMap(base, *base.frames, PrecisionOf(comparison.tolerance), extent);
    // Values that only inform, such as a datum's name, do not say that the model stays.
    if (base.rebase || movement.body_distance > 0 || movement.rotation != 0)
      change.movement = movement;
  }
  findings.changes.push_back(std::move(change));
}

bool IsGeoreferenceAttribute(const Comparison& comparison, ObjectPair pair,
                             const step::Slot& slot) {
  const match::CoordinateBase& base = comparison.matching.coordinate_base;
  return base.before.hash != base.after.hash && pair.old_object == base.before.site &&
         pair.new_object == base.after.site &&
         (slot.symbol == "RefLatitude" || slot.symbol == "RefLongitude" ||
          slot.symbol == "RefElevation");
}

bool AreGeoreferenceProperties(const Comparison& comparison,
                               std::span<const model::Property> before,
                               std::span<const model::Property> after) {
  const auto all_read = [](const shape::Georeference& georeference,
                           std::span<const model::Property> properties) {
    return std::ranges::all_of(properties, [&](const model::Property& property) {
      return std::ranges::count(georeference.properties, property.instance) > 0;
    });
  };
  const match::CoordinateBase& base = comparison.matching.coordinate_base;
  return base.before.hash != base.after.hash && all_read(base.before, before) &&
         all_read(base.after, after);
}

bool IsGeoreferenceDifference(const Comparison& comparison, step::Instance old_context,
                              step::Instance new_context, const Difference& difference) {
  const match::CoordinateBase& base = comparison.matching.coordinate_base;
  const bool north = difference.path.starts_with("TrueNorth");
  return (north || difference.path.starts_with("WorldCoordinateSystem")) &&
         RepeatsModelContext(comparison.old_model, base.before, old_context, north) &&
         RepeatsModelContext(comparison.new_model, base.after, new_context, north);
}

bool SameSiteCoordinate(const Comparison& comparison, ObjectPair pair, const step::Slot& slot) {
  if (slot.symbol != "RefLatitude" && slot.symbol != "RefLongitude") return false;
  const step::Instance site = comparison.new_model.instance(pair.new_object);
  return SameOnGround(
      shape::CompoundAngle(comparison.old_model.instance(pair.old_object)[slot.symbol]),
      shape::CompoundAngle(site[slot.symbol]),
      slot.symbol == "RefLatitude"
          ? std::nullopt
          : std::optional(shape::CompoundAngle(site["RefLatitude"]).value_or(0)),
      comparison.tolerance);
}

}  // namespace ifcrev::compare
