#include "filter/selector.h"

#include <algorithm>
#include <array>

#include "absl/strings/ascii.h"
#include "base/status.h"
#include "base/strings.h"
#include "config/name_validation.h"
#include "engine/affected.h"
#include "schema/builtin.h"
#include "text/pattern.h"
#include "text/suggest.h"

namespace ifcrev::filter {
namespace {

using Key = Condition::Key;

// In the order of Key.
constexpr std::array<std::string_view, 8> kConditionKeys = {"class", "place", "status",   "kind",
                                                            "name",  "id",    "property", "file"};

bool FitsClass(std::string_view pattern, std::string_view ifc_class, std::string_view schema) {
  if (text::FitsPattern(pattern, ifc_class)) return true;
  // IFC4X3 renamed the class of all built elements, and a rule should outlive that.
  if (text::FitsPattern("IfcBuildingElement", pattern) ||
      text::FitsPattern("IfcBuiltElement", pattern)) {
    const schema::Entity* entity = schema::NearestBuiltin(schema).FindEntity(ifc_class);
    return entity != nullptr &&
           (entity->IsA("IfcBuildingElement") || entity->IsA("IfcBuiltElement"));
  }
  for (const schema::Entity* entity = schema::NearestBuiltin(schema).FindEntity(ifc_class);
       entity != nullptr; entity = entity->supertype) {
    if (text::FitsPattern(pattern, entity->name)) return true;
  }
  return false;
}

bool FitsText(std::string_view pattern, const Value& value) {
  return value.text() != nullptr && text::FitsPattern(pattern, *value.text());
}

// What an object was called before, and the places that it left, find it too.
bool FitsName(std::string_view pattern, const ObjectChange& object) {
  if (text::FitsPattern(pattern, object.object.name.value_or(""))) return true;
  return std::any_of(object.changes.begin(), object.changes.end(), [&](const Change& change) {
    return change.kind == ChangeKind::kAttribute && change.name == "Name" &&
           FitsText(pattern, change.old_value);
  });
}

bool FitsPlaceLeft(std::string_view pattern, const Change& change) {
  const Value::List* places = change.old_value["contained_in"].list();
  return change.kind == ChangeKind::kSpatial && places != nullptr &&
         std::any_of(places->begin(), places->end(),
                     [&](const Value& place) { return FitsText(pattern, place["name"]); });
}

bool FitsPlace(std::string_view pattern, const ObjectChange& object, std::string_view schema) {
  const auto fits = [&](const std::string& place) { return text::FitsPattern(pattern, place); };
  const auto left = [&](const Change& change) { return FitsPlaceLeft(pattern, change); };
  return std::any_of(object.location.begin(), object.location.end(), fits) ||
         std::any_of(object.changes.begin(), object.changes.end(), left) ||
         (FitsName(pattern, object) &&
          FitsClass("IfcSpatial*Element", object.object.ifc_class, schema));
}

bool FitsProperty(std::string_view pattern, const Change& change) {
  return !change.name.empty() &&
         (text::FitsPattern(pattern, change.name) ||
          (!change.set.empty() && text::FitsPattern(pattern, Cat(change.set, ".", change.name))));
}

bool Fits(Key key, std::string_view pattern, const Candidate& candidate) {
  const ObjectChange* object = candidate.object;
  const Change* change = candidate.change;
  if (key == Key::kKind)
    return change != nullptr && text::FitsPattern(pattern, KindName(change->kind));
  if (key == Key::kProperty) return change != nullptr && FitsProperty(pattern, *change);
  if (object == nullptr) {
    return key == Key::kFile && change != nullptr && text::FitsPattern(pattern, change->file);
  }
  switch (key) {
    case Key::kClass:
      return FitsClass(pattern, object->object.ifc_class, candidate.schema);
    case Key::kPlace:
      return FitsPlace(pattern, *object, candidate.schema);
    case Key::kStatus:
      return text::FitsPattern(pattern, StatusName(object->status)) ||
             (candidate.affected && text::FitsPattern(pattern, engine::kAffected));
    case Key::kName:
      return FitsName(pattern, *object);
    case Key::kFile:
      return text::FitsPattern(pattern, object->file);
    default:
      // Two GlobalIds may differ in letter case alone.
      return text::HasWildcard(pattern) ? text::FitsPattern(pattern, object->object.id)
                                        : pattern == object->object.id;
  }
}

absl::Status CheckValue(Key key, std::string_view pattern) {
  if (key == Key::kClass) return config::CheckClassPattern(pattern);
  if (key == Key::kKind) return config::CheckPattern(pattern, config::KindNames(), "kind");
  if (key == Key::kStatus) return config::CheckPattern(pattern, config::StatusNames(), "status");
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Condition> Condition::Make(std::string_view key, std::vector<std::string> patterns,
                                          bool negated) {
  std::string name = absl::AsciiStrToLower(ToAbsl(key));
  if (name == "globalid") name = "id";
  const auto* found = std::find(kConditionKeys.begin(), kConditionKeys.end(), name);
  if (found == kConditionKeys.end()) {
    return absl::InvalidArgumentError(
        Cat("unknown key \"", key, "\"",
            text::DidYouMean(key, {kConditionKeys.begin(), kConditionKeys.end()})));
  }
  if (patterns.empty()) return absl::InvalidArgumentError(Cat(key, " needs a value"));
  const auto known = static_cast<Key>(found - kConditionKeys.begin());
  for (const std::string& pattern : patterns) IFCREV_RETURN_IF_ERROR(CheckValue(known, pattern));
  return Condition(known, std::move(patterns), negated);
}

bool Condition::Holds(const Candidate& candidate) const {
  if (key_ == Key::kPlace && !candidate.place_known) return true;
  const auto fits = [&](const std::string& pattern) { return Fits(key_, pattern, candidate); };
  return std::any_of(patterns_.begin(), patterns_.end(), fits) != negated_;
}

bool Selector::Selects(const Candidate& candidate) const {
  const auto holds = [&](const Condition& condition) { return condition.Holds(candidate); };
  return std::any_of(alternatives.begin(), alternatives.end(), [&](const auto& conditions) {
    return std::all_of(conditions.begin(), conditions.end(), holds);
  });
}

std::string_view SchemaOf(const ChangeSet& changes, const ObjectChange& object) {
  const bool removed = object.status == ObjectStatus::kRemoved;
  for (const FilePair& pair : changes.files) {
    const std::optional<ModelInfo>& info = removed ? pair.old_model : pair.new_model;
    if (info && info->name == object.file) return info->schema;
  }
  return (removed ? changes.old_model : changes.new_model).schema;
}

}  // namespace ifcrev::filter
