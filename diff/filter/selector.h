// The conditions by which filters and policies choose objects and changes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"

namespace ifcrev::filter {

// One change, with all that a condition can ask about it.
struct Candidate {
  const ObjectChange* object = nullptr;  // null for a change to the model
  const Change* change = nullptr;        // null for an added or removed object
  std::string_view schema;               // the one that the object's class belongs to
  bool affected = false;    // the change is another object's, and this one stands in its `affects`
  bool place_known = true;  // if not, every condition on its place holds
};

// `key=a,b` holds if one of the patterns fits, and `key!=a,b` if none does.
class Condition {
 public:
  enum class Key : std::uint8_t {
    kClass,
    kPlace,
    kStatus,
    kKind,
    kName,
    kId,
    kProperty,
    kFile,
  };

  // Fails on an unknown key, and on a pattern that nothing can fit.
  static absl::StatusOr<Condition> Make(std::string_view key, std::vector<std::string> patterns,
                                        bool negated = false);

  Key key() const { return key_; }
  bool Holds(const Candidate& candidate) const;

 private:
  Condition(Key key, std::vector<std::string> patterns, bool negated)
      : key_(key), patterns_(std::move(patterns)), negated_(negated) {}

  Key key_;
  std::vector<std::string> patterns_;
  bool negated_;
};

// Selects what meets all the conditions of one of its alternatives.
struct Selector {
  std::vector<std::vector<Condition>> alternatives;

  bool Selects(const Candidate& candidate) const;
};

absl::StatusOr<Selector> ParseSelector(std::string_view expression);

// The schema of the version of the model from which the object's class was taken.
std::string_view SchemaOf(const ChangeSet& changes, const ObjectChange& object);

}  // namespace ifcrev::filter
