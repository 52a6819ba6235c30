// Converts a model's measures to SI.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "ifcrev/change_set.h"
#include "schema/schema.h"
#include "step/instance.h"

namespace ifcrev::model {

// How to read a number: SI value = number * factor + offset.
struct Scale {
  // kCounted is a unit that converts to no other, such as "pieces".
  enum class Kind : std::uint8_t { kOther, kLength, kAngle, kMoney, kCounted };

  double factor = 1;
  double offset = 0;
  Kind kind = Kind::kOther;
  std::string si;      // "m", "m2", "rad", "kg/m3", "EUR"; empty for a plain number
  std::string symbol;  // of the unit itself: "mm", "ft"
  bool own = false;    // the value names this unit itself, and does not take the project's

  double ToSi(double number) const { return number * factor + offset; }
  bool ConvertsLike(const Scale& other) const {
    return factor == other.factor && offset == other.offset;
  }
};

// The scale of an IfcUnit instance.
Scale ScaleOfUnit(step::Instance unit);

// The units that a project assigns.
class Units {
 public:
  struct Assigned {
    std::string type;  // "LENGTHUNIT"
    Scale scale;
    step::Instance unit;
  };

  // `assignment` is an IfcUnitAssignment, or null for SI. If it holds an unreadable value, the
  // units that are missing or damaged are taken from `fallback`, which may be null.
  explicit Units(step::Instance assignment, const Units* fallback = nullptr);

  bool has_unreadable() const { return has_unreadable_; }

  const Scale& length() const { return length_; }
  const Scale& angle() const { return angle_; }

  // The scale of values of a defined type. That of a plain number if it is null or no measure.
  const Scale& Of(const schema::Type* type) const;
  // The same by the type of unit: "LENGTHUNIT".
  const Scale& OfUnitType(const std::string& type) const;

  const std::vector<Assigned>& assigned() const { return assigned_; }  // sorted by type
  std::vector<DisplayUnit> ForDisplay() const;

  // Equal in two models if every number means the same in both. The currency is left out: another
  // one is a change of the model, and not of each amount.
  std::uint64_t hash() const { return hash_; }

 private:
  std::vector<Assigned> assigned_;
  absl::flat_hash_map<std::string_view, Scale> by_stem_;
  absl::flat_hash_map<std::string, Scale> by_unit_type_;
  Scale plain_;
  Scale length_;
  Scale angle_;
  std::uint64_t hash_ = 0;
  bool has_unreadable_;
};

}  // namespace ifcrev::model
