#include "match/matching.h"

#include "match/tiers.h"
#include "model/properties.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

// The pairs of one round are evidence for their neighbours in the next.
constexpr int kMostRounds = 8;

// What is left of an object's content when the units changed, or noise was added to its numbers.
Key LooseContent(const Pairing& pairing, ObjectLocations& locations, Side side,
                 model::ObjectId object) {
  const step::Instance instance = pairing.instance(side, object);
  const LocationAndShape& location = locations.Of(side, object);
  Key key = step::Mix(ClassKey(instance), location.shape);
  for (const step::Symbol attribute : {step::Symbol("Name"), step::Symbol("Tag"),
                                       step::Symbol("Description"), step::Symbol("ObjectType")}) {
    key = step::Mix(key, TextKey(instance, attribute));
  }
  key = WithPoint(key, location.position.value_or(shape::Point()));
  for (const step::Instance set : model::PropertySets(pairing.model(side), object)) {
    if ((set.hash() & step::kHasNumber) == 0) key += step::Mix(set.hash());
  }
  return key;
}

void PairByEvidence(Pairing& pairing, const CoordinateBase& base) {
  ObjectLocations locations(pairing, base.rebase);
  Names names(pairing);
  const auto content = [&](Side side, model::ObjectId object) {
    return ContentKey(pairing.model(side).object(object));
  };
  const auto loose_content = [&](Side side, model::ObjectId object) {
    return LooseContent(pairing, locations, side, object);
  };
  const auto until_no_new_pair = [&](absl::FunctionRef<void()> tiers) {
    for (std::size_t round = 0, before = ~std::size_t{0};
         round < kMostRounds && before != pairing.pairs(); ++round) {
      before = pairing.pairs();
      tiers();
    }
  };
  const auto by_role = [&] { PairByRole(pairing, locations); };

  PairByContent(pairing, content);
  PairByTag(pairing, locations);
  until_no_new_pair(by_role);
  PairInPlace(pairing, locations, names);
  until_no_new_pair(by_role);
  PairByContent(pairing, content);
  PairByContent(pairing, loose_content);
  PairIdentical(pairing, content);
  PairIdentical(pairing, loose_content);
  until_no_new_pair([&] {
    PairByName(pairing, locations);
    PairNearbyByName(pairing, locations, names);
    by_role();
    PairWithinWholes(pairing, locations);
    PairNearby(pairing, locations);
  });
}

}  // namespace

Matching Match(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
               bool by_global_id_only, unsigned threads) {
  Pairing pairing(old_model, new_model, threads);
  const std::vector<Both<Objects>> repeated = PairByGlobalId(pairing);
  CoordinateBase base = FindCoordinateBase(old_model, new_model);
  if (!by_global_id_only) PairByEvidence(pairing, base);
  PairRestOfRepeated(pairing, repeated);
  Matching matching = std::move(pairing).Finish();
  matching.coordinate_base = std::move(base);
  FindEqualTypes(old_model, new_model, !by_global_id_only, matching);
  return matching;
}

}  // namespace ifcrev::match
