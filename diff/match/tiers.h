// The tiers of evidence, each of which pairs some of the objects that are still unpaired.
#pragma once

#include "match/names.h"
#include "match/object_locations.h"
#include "match/pairing.h"

namespace ifcrev::match {

// Tags that differ say that one thing was deleted and another drawn, unless the pairs found so far
// show that the exporter gives out new ones each time.
class TagCheck {
 public:
  explicit TagCheck(const Pairing& pairing);
  bool Disagree(model::ObjectId old_object, model::ObjectId new_object) const;

 private:
  const Pairing& pairing_;
  bool kept_ = true;
};

// The same GlobalId. Objects that share theirs with others are told apart by content, and
// their groups are given back: what the other tiers leave of them is then paired by class.
std::vector<Both<Objects>> PairByGlobalId(Pairing& pairing);
void PairRestOfRepeated(Pairing& pairing, const std::vector<Both<Objects>>& groups);

// The same `content`, where no other object has it, or none that has the same neighbours too.
void PairByContent(Pairing& pairing, KeyOf content);

// Objects of the same `content` that nothing tells apart, in the order of their GlobalIds.
void PairIdentical(Pairing& pairing, KeyOf content);

// A Tag that no other object of its category has, for objects that are alike or near.
void PairByTag(Pairing& pairing, ObjectLocations& locations);

// A name of the object's own, for objects that have no shape or the same one.
void PairByName(Pairing& pairing, ObjectLocations& locations);

// The same role beside paired objects.
void PairByRole(Pairing& pairing, ObjectLocations& locations);

// The tiers below pair mutual nearest neighbours.

// In the same spot: the same shape, a name of their own, or a shared name and mostly the same
// bounds.
void PairInPlace(Pairing& pairing, ObjectLocations& locations, Names& names);

// Overlapping, with a name of their own.
void PairNearbyByName(Pairing& pairing, ObjectLocations& locations, Names& names);

// In one paired element: openings with the same bounds, and parts that overlap and differ neither
// in name nor in type.
void PairWithinWholes(Pairing& pairing, ObjectLocations& locations);

// The same shape nearby, or a shared name and mostly the same bounds.
void PairNearby(Pairing& pairing, ObjectLocations& locations);

// Fills in what a Matching says of equal types.
void FindEqualTypes(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
                    bool merge, Matching& matching);

}  // namespace ifcrev::match
