#include "policy/model_lookup.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/strings.h"
#include "ifcrev/diff.h"
#include "model/properties.h"
#include "shape/transform.h"
#include "text/pattern.h"
#include "text/suggest.h"

namespace ifcrev::policy {
namespace {

std::optional<double> AsNumber(const Value& value) {
  if (const std::int64_t* integer = value.integer()) return static_cast<double>(*integer);
  return value.real() != nullptr ? std::optional(*value.real()) : std::nullopt;
}

bool IsWanted(const Value& value, const Value& wanted) {
  if (const Value::List* list = value.list()) {
    return std::any_of(list->begin(), list->end(),
                       [&](const Value& member) { return IsWanted(member, wanted); });
  }
  if (value.text() != nullptr && wanted.text() != nullptr) {
    return text::FitsPattern(*wanted.text(), *value.text());
  }
  const std::optional<double> number = AsNumber(value);
  const std::optional<double> wanted_number = AsNumber(wanted);
  if (!number || !wanted_number) return value == wanted;
  return std::abs(*number - *wanted_number) <= std::abs(*wanted_number) * Tolerance().relative;
}

bool IsNamed(const model::Property& property, std::string_view pattern) {
  return text::FitsPattern(pattern, property.name) ||
         text::FitsPattern(pattern, Cat(property.set, ".", property.name));
}

bool HasAll(engine::FoundObject found, std::span<const WantedProperty> wanted) {
  if (!found) return false;
  const std::vector<model::Property> all = model::EffectiveProperties(*found.model, found.object);
  return std::all_of(wanted.begin(), wanted.end(), [&](const WantedProperty& each) {
    return std::any_of(all.begin(), all.end(), [&](const model::Property& property) {
      return IsNamed(property, each.name) &&
             IsWanted(model::ValueOf(*found.model, property).value, each.value);
    });
  });
}

// Empty if `names_of` gives a name that fits for some object, and otherwise the warning.
template <typename NamesOf>
std::string UnknownNameWarning(std::string_view what, const std::string& pattern,
                               std::span<const model::CanonicalModel* const> models,
                               NamesOf&& names_of) {
  std::set<std::string> known;
  for (const model::CanonicalModel* model : models) {
    for (model::ObjectId object = 0; object < model->objects().size(); ++object) {
      for (std::string& name : names_of(*model, object)) {
        if (text::FitsPattern(pattern, name)) return "";
        known.insert(std::move(name));
      }
    }
  }
  return Cat("neither version has a ", what, " \"", pattern, "\"",
             text::DidYouMean(pattern, {known.begin(), known.end()}));
}

std::vector<std::string> NameAsPlace(const model::CanonicalModel& model, model::ObjectId object) {
  const step::Instance instance = model.instance(object);
  if (!model::IsSpatialElement(instance)) return {};
  return {instance["Name"].text()};
}

std::vector<std::string> PropertyNames(const model::CanonicalModel& model, model::ObjectId object) {
  std::vector<std::string> names;
  for (const model::Property& property : model::OwnProperties(model, object)) {
    names.insert(names.end(), {property.name, Cat(property.set, ".", property.name)});
  }
  return names;
}

shape::Transform FrameOf(const shape::Pose& pose) {
  const auto vector = [](const shape::Point& p) { return shape::Vec3(p[0], p[1], p[2]); };
  shape::Transform frame;
  frame.origin = vector(pose.origin);
  frame.linear[0] = vector(pose.x_axis);
  frame.linear[2] = vector(pose.z_axis);
  frame.linear[1] = glm::cross(frame.linear[2], frame.linear[0]);
  return frame;
}

}  // namespace

ModelLookup::ModelLookup(const ChangeSet& changes, std::span<const Model> old_models,
                         std::span<const Model> new_models)
    : finder_(changes, old_models, new_models) {
  for (const auto side : {old_models, new_models}) {
    for (const Model& model : side) models_.push_back(&model::CanonicalModel::Of(model));
  }
}

ObjectChange ModelLookup::Completed(ObjectChange object) const {
  if (const engine::FoundObject found = finder_.New(object)) {
    object.object = found.model->Ref(found.object);
    object.location = found.model->Location(found.object);
  }
  return object;
}

std::optional<std::vector<std::string>> ModelLookup::FormerLocation(
    const ObjectChange& object) const {
  const engine::FoundObject found = finder_.Old(object);
  if (!found) return std::nullopt;
  std::vector<std::string> location = found.model->Location(found.object);
  if (location == object.location) return std::nullopt;
  return location;
}

bool ModelLookup::Has(const ObjectChange& object,
                      std::span<const WantedProperty> properties) const {
  return HasAll(finder_.Old(object), properties) || HasAll(finder_.New(object), properties);
}

shape::ShapeQueries& ModelLookup::ShapeQueriesOf(engine::FoundObject found) {
  return shape_queries_.try_emplace(found.model, *found.model).first->second;
}

std::optional<Movement> ModelLookup::MovementOf(const ObjectChange& object) {
  const engine::FoundObject before = finder_.Old(object);
  const engine::FoundObject after = finder_.New(object);
  if (!before || !after) return std::nullopt;
  const std::optional<shape::Pose> from = ShapeQueriesOf(before).WorldPose(before.object);
  const std::optional<shape::Pose> to = ShapeQueriesOf(after).WorldPose(after.object);
  if (!from || !to) return std::nullopt;
  const shape::Transform old_frame = FrameOf(*from);
  const shape::Transform new_frame = FrameOf(*to);
  const shape::Vec3 way = new_frame.origin - old_frame.origin;
  return Movement{glm::length(way),
                  {way.x, way.y, way.z},
                  AngleBetween(old_frame, new_frame) * 180 / shape::kPi};
}

double ModelLookup::BoxShift(const ObjectChange& object) {
  const engine::FoundObject before = finder_.Old(object);
  const engine::FoundObject after = finder_.New(object);
  if (!before || !after) return 0;
  const std::optional<shape::Box> from = ShapeQueriesOf(before).WorldBounds(before.object);
  const std::optional<shape::Box> to = ShapeQueriesOf(after).WorldBounds(after.object);
  if (!from || !to) return 0;
  // A box that only grew or shrank did not go anywhere: both of its sides have to.
  shape::Point shift{};
  for (std::size_t axis = 0; axis < shift.size(); ++axis) {
    const double low = to->min[axis] - from->min[axis];
    const double high = to->max[axis] - from->max[axis];
    if (low * high > 0) shift[axis] = std::min(std::abs(low), std::abs(high));
  }
  return std::hypot(shift[0], shift[1], shift[2]);
}

std::vector<std::string> ModelLookup::UnknownNameWarnings(const Rule& rule) const {
  std::vector<std::string> warnings;
  const auto add = [&](const std::string& warning) {
    if (!warning.empty()) warnings.push_back(Cat("rule \"", rule.name, "\": ", warning));
  };
  for (const std::string& place : rule.places)
    add(UnknownNameWarning("place", place, models_, NameAsPlace));
  for (const WantedProperty& wanted : rule.where) {
    add(UnknownNameWarning("property", wanted.name, models_, PropertyNames));
  }
  return warnings;
}

}  // namespace ifcrev::policy
