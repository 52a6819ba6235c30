#include "policy/model_lookup.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/strings.h"
#include "ifcrev/diff.h"
#include "match/coordinate_base.h"
#include "model/properties.h"
#include "shape/object_bounds.h"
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

ModelLookup::Sides::Sides(const model::CanonicalModel& old_model,
                          const model::CanonicalModel& new_model)
    : before(old_model), after(new_model) {
  before.placements().SetRebase(match::FindCoordinateBase(old_model, new_model).rebase);
}

std::optional<Movement> ModelLookup::MovementOf(const ObjectChange& object, BoxAxes axes) {
  const engine::FoundObject before = finder_.Old(object);
  const engine::FoundObject after = finder_.New(object);
  if (!before || !after || !after.model->instance(after.object).IsA("IfcProduct"))
    return std::nullopt;
  Sides& sides =
      sides_.try_emplace({before.model, after.model}, *before.model, *after.model).first->second;
  const shape::Position from = sides.before.placements().Locate(before.object);
  const shape::Position to = sides.after.placements().Locate(after.object);
  if (!from.known() || !to.known()) return std::nullopt;
  const shape::Vec3 way = to.frame.origin - from.frame.origin;
  const shape::PlacedBox old_box =
      axes == BoxAxes::kOwn || from.frame.linear == to.frame.linear
          ? shape::PlacedBox{BoundsOfObject(sides.before, before.object), from.frame}
          : shape::PlacedBox{
                BoundsOfObject(sides.before, before.object, to.frame.Inverse() * from.frame),
                to.frame};
  const shape::Vec3 body =
      shape::BodyTranslation(old_box, {BoundsOfObject(sides.after, after.object), to.frame});
  return Movement{glm::length(way),
                  {way.x, way.y, way.z},
                  AngleBetween(from.frame, to.frame) * 180 / shape::kPi,
                  glm::length(body),
                  {body.x, body.y, body.z}};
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
