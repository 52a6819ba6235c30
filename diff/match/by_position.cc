#include <algorithm>

#include "match/nearest.h"
#include "match/tiers.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

constexpr double kInPlace = 0.01;  // metres
constexpr double kNearby = 3;      // or else the object's own size

// What two objects must share. The category always counts.
struct Criteria {
  bool same_class;
  bool name;
  bool shape;
};

Key CriteriaKey(const Pairing& pairing, ObjectLocations& locations, Criteria criteria, Side side,
                model::ObjectId object) {
  const step::Instance instance = pairing.instance(side, object);
  const LocationAndShape& location = locations.Of(side, object);
  const Key name = criteria.name ? TextKey(instance, "Name") : 1;
  const Key shape = criteria.shape ? location.shape : 1;
  // Many types have one shape, and none has a place.
  if (!criteria.name && CategoryOf(instance) == Category::kType) return kNoKey;
  if (!location.position || name == kNoKey || shape == kNoKey) return kNoKey;
  return step::Mix(step::Mix(name, shape), criteria.same_class
                                               ? ClassKey(instance)
                                               : static_cast<Key>(CategoryOf(instance)));
}

void PairNearest(Pairing& pairing, ObjectLocations& locations, Criteria criteria,
                 absl::FunctionRef<bool(model::ObjectId, model::ObjectId)> accept) {
  const auto key = [&](Side side, model::ObjectId object) {
    return CriteriaKey(pairing, locations, criteria, side, object);
  };
  for (const Both<Objects>& group : pairing.Groups(pairing.Unpaired(), key)) {
    Both<std::vector<shape::Point>> points;
    for (const Side side : kSides) {
      for (const model::ObjectId object : group[side])
        points[side].push_back(locations.Of(side, object).position.value_or(shape::Point()));
    }
    for (const auto& [before, after] : MutualNearest(points)) {
      if (accept(group[kOld][before], group[kNew][after]))
        pairing.Pair(group[kOld][before], group[kNew][after], criteria.name ? kByName : kByShape);
    }
  }
}

}  // namespace

void PairInPlace(Pairing& pairing, ObjectLocations& locations) {
  const TagCheck tags(pairing);
  // Hashes tell it too, also of shapes and placements that cannot be evaluated.
  pairing.PairUnique(
      pairing.Unpaired(),
      [&](Side side, model::ObjectId id) {
        using model::Facet;
        const model::Object& object = pairing.model(side).object(id);
        const step::Instance instance = pairing.instance(side, id);
        if (CategoryOf(instance) == Category::kType || object.hash(Facet::kShape) == 0)
          return kNoKey;
        return step::Mix(FacetKey(object, {Facet::kPlacement, Facet::kShape, Facet::kProperties}),
                         static_cast<Key>(CategoryOf(instance)));
      },
      kByShape);
  for (const Criteria criteria :
       {Criteria{true, true, true}, Criteria{true, false, true}, Criteria{false, true, true},
        Criteria{true, true, false}, Criteria{false, true, false}, Criteria{false, false, true}}) {
    PairNearest(pairing, locations, criteria, [&](model::ObjectId before, model::ObjectId after) {
      return locations.Distance(before, after) <= kInPlace &&
             (criteria.shape || !tags.Disagree(before, after));
    });
  }
}

void PairNearby(Pairing& pairing, ObjectLocations& locations) {
  const TagCheck tags(pairing);
  for (const Criteria criteria :
       {Criteria{true, true, true}, Criteria{true, true, false}, Criteria{true, false, true}}) {
    PairNearest(pairing, locations, criteria, [&](model::ObjectId before, model::ObjectId after) {
      const double size = std::min(locations.Of(kOld, before).size, locations.Of(kNew, after).size);
      // A name or a shape alone needs the two to overlap. So does an opening, whose name is seldom
      // its own.
      const bool strong = criteria.name && criteria.shape &&
                          CategoryOf(pairing.instance(kOld, before)) != Category::kOpening;
      return locations.Distance(before, after) <= (strong ? std::max(size, kNearby) : size / 2) &&
             !tags.Disagree(before, after);
    });
  }
}

}  // namespace ifcrev::match
