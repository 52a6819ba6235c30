// Which old object is which new one.
//
// Objects are paired in tiers, the surest evidence first, and each tier sees only what those before
// it left. Say that an export kept the GlobalIds of the project and the storey, and no others:
//
//      old                        new                         paired by
//   1  storey                     the same GlobalId           PairByGlobalId
//   2  slab                       equal in all else           PairByContent
//   3  door with the Tag 4711     wider, with that Tag        PairByTag
//   4  the opening that it fills  wider                       PairByRole
//   5  wall "W1"                  renamed "North"             PairInPlace
//   6  two equal bolts, one spot  the same two                PairIdentical
//   7  column "C1"                moved 10 m                  PairByName
//   8  two chairs, both "Chair"   each moved 0.2 m            PairNearby
//   9  beam                       a railing, somewhere else   nothing
//
// The slab (2) is paired because all its data is equal and no third object has the same. The door's
// data differs, but no other product has its Tag, and it is where it was (3). The opening has
// nothing of its own to go by, but is filled by a door that is paired by now (4). The wall has its
// old shape in its old spot (5). Nothing tells the bolts apart, so they are paired in the order of
// their GlobalIds and marked as ambiguous (6). No other column has that name, and its shape is the
// same, so distance does not count (7). "Chair" says only what they are, but the chairs keep their
// shape, and each is clearly the nearest to one new chair (8). What is left was removed or added
// (9).
//
// A new pair is evidence for its neighbours, so matching.cc runs some tiers more than once. tiers.h
// says what each demands.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "match/coordinate_base.h"
#include "model/canonical_model.h"

namespace ifcrev::match {

struct Matching {
  // A pair whose GlobalIds differ.
  struct ReidentifiedPair {
    model::ObjectId old_object;
    model::ObjectId new_object;
    std::string_view matched_by;
    bool ambiguous = false;
  };

  std::vector<model::ObjectId> new_of;  // for each old object; kNoObject if it was removed
  std::vector<model::ObjectId> old_of;  // for each new object; kNoObject if it was added
  std::vector<ReidentifiedPair> reidentified;

  // Exporters write one type as several equal ones. For each type, the first of its model that is
  // equal to it; for any other object, itself.
  std::vector<model::ObjectId> old_original;
  std::vector<model::ObjectId> new_original;
  // The old and new originals of the types that are paired.
  absl::flat_hash_set<std::pair<model::ObjectId, model::ObjectId>> type_pairs;
  // For each object, whether it is unpaired and only repeats a type that is paired.
  std::vector<bool> old_repeats;
  std::vector<bool> new_repeats;

  // Which old world coordinates are which new ones.
  CoordinateBase coordinate_base;

  // Whether the two are a pair, or equal to types that are. Two absent objects are the same.
  bool Same(model::ObjectId old_object, model::ObjectId new_object) const {
    if (old_object == model::kNoObject || new_object == model::kNoObject)
      return old_object == new_object;
    return new_of[old_object] == new_object ||
           type_pairs.contains({old_original[old_object], new_original[new_object]});
  }
};

// With `by_global_id_only`, objects whose GlobalIds differ are never paired.
Matching Match(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
               bool by_global_id_only, unsigned threads);

}  // namespace ifcrev::match
