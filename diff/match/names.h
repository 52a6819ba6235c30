// Which names tell one object from another.
#pragma once

#include <optional>

#include "absl/container/flat_hash_map.h"
#include "match/pairing.h"

namespace ifcrev::match {

// Whether the object's name only says its class or is what an editor gives to anything new, with or
// without a counter: "Furniture", "IfcWall 12", "New Wall", "Cube.001", "Unnamed". A bare number
// such as "033" is a mark that someone gave.
bool HasDefaultName(step::Instance object);

// Whether the two have the same name, and that is no default.
bool ShareTellingName(step::Instance a, step::Instance b);

// Counts a model's names when it is first asked.
class Names {
 public:
  explicit Names(const Pairing& pairing) : pairing_(pairing) {}

  // Whether the object has a name that is no default, and that no other of its class has.
  bool IsOwn(Side side, model::ObjectId object);

 private:
  const Pairing& pairing_;
  Both<std::optional<absl::flat_hash_map<Key, int>>> holders_;  // by class and name
};

}  // namespace ifcrev::match
