// The tiers of evidence, each of which pairs some of the objects that are still unpaired.
#pragma once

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

// A Tag that no other object of its category has.
void PairByTag(Pairing& pairing);

// A name that no other object of its class has, for objects that have no shape or the same one.
void PairByName(Pairing& pairing, ObjectLocations& locations);

// The same role beside paired objects.
void PairByRole(Pairing& pairing, ObjectLocations& locations);

// The same name or shape, as mutual nearest neighbours: in the same spot, or else nearby.
void PairInPlace(Pairing& pairing, ObjectLocations& locations);
void PairNearby(Pairing& pairing, ObjectLocations& locations);

// Fills in what a Matching says of equal types.
void FindEqualTypes(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
                    bool merge, Matching& matching);

}  // namespace ifcrev::match
