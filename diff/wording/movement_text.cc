#include "wording/movement_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <vector>

#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::wording {
namespace {

constexpr int kMovementDigits = 5;
constexpr double kLeastLength = 1e-7;  // metres
constexpr double kLeastAngle = 1e-5;   // degrees

bool IsWorthSaying(double step, double distance) {
  return std::abs(step) >= std::max(kLeastLength / 2, distance * 1e-5);
}

// A map is not in the project's unit.
std::string MapLength(double metres) {
  if (metres >= 10'000) return Cat(model::NumberText(metres / 1000, kMovementDigits), " km");
  if (metres < 0.1) return Cat(model::NumberText(metres * 1000, kMovementDigits), " mm");
  return Cat(model::NumberText(metres, kMovementDigits), " m");
}

// "moved 5 m north", "moved 5 m (3 m east, 4 m north)"
std::string MapMoveText(const Movement& movement) {
  constexpr std::array<std::array<const char*, 2>, 3> kWays = {
      {{"west", "east"}, {"south", "north"}, {"down", "up"}}};
  std::vector<std::string> steps;
  for (std::size_t axis = 0; axis < kWays.size(); ++axis) {
    const double step = movement.translation.at(axis);
    if (IsWorthSaying(step, movement.distance))
      steps.push_back(Cat(MapLength(std::abs(step)), " ", kWays.at(axis).at(step > 0 ? 1 : 0)));
  }
  if (steps.size() == 1) return Cat("moved ", steps.front());
  return Cat("moved ", MapLength(movement.distance), " (", text::Listed(steps), ")");
}

std::string MapMovementText(const Movement& movement) {
  std::string text = movement.distance > 0 ? MapMoveText(movement) : "";
  if (movement.rotation != 0) {
    const std::string angle = model::NumberText(std::abs(movement.rotation), kMovementDigits);
    Append(text, text.empty() ? "" : " and ", "turned ", angle,
           angle == "1" ? " degree " : " degrees ",
           movement.rotation > 0 ? "anticlockwise" : "clockwise");
  }
  if (text.empty() && movement.body_distance == 0) return "the model stays where it is on the map";
  text = Cat("the model ", text.empty() ? "changed its scale" : text, " on the map");
  if (movement.body_distance == movement.distance) return text;
  return Cat(text, ", its far end by ", MapLength(movement.body_distance));
}

// "IfcMapConversion to EPSG:25832 at 500000 m, 5400000 m, 120 m"
std::string OperationText(const Value& operation, const model::ValueText& values) {
  std::string text = text::Printable(*operation["class"].text());
  if (const std::string* crs = operation["TargetCRS"]["Name"].text())
    Append(text, " to ", text::Printable(*crs));
  std::vector<std::string> offsets;
  for (const char* name : {"Eastings", "Northings", "OrthogonalHeight", "FirstCoordinate",
                           "SecondCoordinate", "Height"}) {
    if (!operation[name].is_null()) offsets.push_back(values.Of(operation[name], {}, 10));
  }
  return offsets.empty() ? text : Cat(text, " at ", text::Listed(offsets));
}

std::string GeoreferenceStep(const Value& before, const Value& after, std::string_view unit,
                             const model::ValueText& values) {
  if (before.is_null() && after["class"].text() != nullptr)
    return Cat("gains ", OperationText(after, values));
  if (after.is_null() && before["class"].text() != nullptr)
    return Cat("loses ", OperationText(before, values));
  const auto [old_text, new_text] = values.OfPair(before, after, unit);
  return Cat(old_text, " -> ", new_text);
}

}  // namespace

std::string MovementText(const Movement& movement, const model::ValueText& values) {
  const auto way = [&](double distance, const std::array<double, 3>& translation) {
    std::vector<std::string> axes;
    const double factor = values.UnitFor("m").factor;
    for (std::size_t axis = 0; axis < translation.size(); ++axis) {
      const double step = translation.at(axis);
      if (!IsWorthSaying(step, distance)) continue;
      axes.push_back(Cat(std::string_view("xyz").substr(axis, 1), step > 0 ? " +" : " ",
                         model::NumberText(step / factor, kMovementDigits)));
    }
    return Cat("moved ", values.Of(distance, "m", kMovementDigits), " (", text::Listed(axes), ")");
  };
  const bool turned = std::abs(movement.rotation) > kLeastAngle;
  const std::string turn =
      Cat("turned ", model::NumberText(movement.rotation, kMovementDigits), " deg");
  if (movement.body_distance > kLeastLength) {
    return Cat(way(movement.body_distance, movement.body_translation), turned ? ", " + turn : "");
  }
  if (!turned && movement.distance > kLeastLength)
    return Cat("its origin ", way(movement.distance, movement.translation));
  return movement.rotation != 0 ? turn : "";
}

void WordGeoreference(const Change& change, Phrase& phrase) {
  const model::ValueText values;
  std::tie(phrase.old_text, phrase.new_text) =
      values.OfPair(change.old_value, change.new_value, change.unit);
  std::vector<std::string> parts;
  if (change.movement) parts.push_back(MapMovementText(*change.movement));
  const Value::Record* fields = change.new_value.record();
  if (!change.path.empty() || fields == nullptr || change.old_value.record() == nullptr) {
    parts.push_back(GeoreferenceStep(change.old_value, change.new_value, change.unit, values));
  } else {
    for (const Value::Field& field : *fields) {
      if (field.name == "CoordinateBase") {
        parts.insert(parts.begin() + (change.movement ? 1 : 0), "its coordinate base changed");
        continue;
      }
      const std::string step =
          GeoreferenceStep(change.old_value[field.name], field.value, {}, values);
      parts.push_back(
          field.name == "CoordinateOperation" ? step : Cat(text::Printable(field.name), " ", step));
    }
  }
  for (const std::string& part : parts)
    Append(phrase.sentence, phrase.sentence.empty() ? "" : "; ", part);
}

}  // namespace ifcrev::wording
