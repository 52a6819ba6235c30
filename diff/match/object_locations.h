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
  shape::Point extents{};                // the sides of its bounds
  Key shape = kNoKey;                    // of its body, or else of all its representations
};

// Mixes a point into a key, to the millimetre.
Key WithPoint(Key key, const shape::Point& point);

// Locates all objects that are unpaired when it is first asked, on all cores.
class ObjectLocations {
 public:
  // Old objects are located in the new model's coordinates, to which `rebase` leads.
  ObjectLocations(const Pairing& pairing, const std::optional<shape::Transform>& rebase)
      : pairing_(pairing), rebase_(rebase) {}

  const LocationAndShape& Of(Side side, model::ObjectId object);

  // Infinite if either has no position.
  double Distance(model::ObjectId old_object, model::ObjectId new_object);
  // Whether the two are no further apart than half of the smaller one's size.
  bool Overlap(model::ObjectId old_object, model::ObjectId new_object);
  // Whether they are within 3 m, or the smaller one's size if that is more.
  bool AreNear(model::ObjectId old_object, model::ObjectId new_object);
  // What their bounds share of the volume that they take together, from 0 to 1. Each counts as a
  // centimetre larger all round, so that flat things and points have a volume.
  double SharedVolume(model::ObjectId old_object, model::ObjectId new_object);
  // Whether the new one is flat or slender, and their bounds differ in thickness alone, on one
  // side.
  bool DifferInThickness(model::ObjectId old_object, model::ObjectId new_object);

 private:
  double SmallerSize(model::ObjectId old_object, model::ObjectId new_object);
  void LocateAll();

  const Pairing& pairing_;
  std::optional<shape::Transform> rebase_;
  Both<std::vector<LocationAndShape>> locations_;
};

}  // namespace ifcrev::match
