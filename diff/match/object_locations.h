// Where unpaired objects are and what they look like, whatever the units.
#pragma once

#include <optional>
#include <vector>

#include "match/pairing.h"
#include "shape/shape_queries.h"

namespace ifcrev::match {

struct LocationAndShape {
  std::optional<shape::Point> position;  // the middle of its bounds, or else its origin
  double size = 0;                       // the diagonal of its bounds
  Key shape = kNoKey;                    // of its body, or else of all its representations
};

// Locates all objects that are unpaired when it is first asked, on all cores.
class ObjectLocations {
 public:
  explicit ObjectLocations(const Pairing& pairing) : pairing_(pairing) {}

  const LocationAndShape& Of(Side side, model::ObjectId object);

  // Infinite if either has no position.
  double Distance(model::ObjectId old_object, model::ObjectId new_object);

 private:
  void LocateAll();

  const Pairing& pairing_;
  Both<std::vector<LocationAndShape>> locations_;
};

}  // namespace ifcrev::match
