#include <algorithm>

#include "match/nearest.h"
#include "match/tiers.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

constexpr double kInPlace = 0.01;  // metres
// Of the volume of two objects' bounds: with so much in common they fill the same space, or mostly.
constexpr double kSameBounds = 0.98;
constexpr double kMostlySameBounds = 0.5;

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

using Accept = absl::FunctionRef<bool(model::ObjectId, model::ObjectId)>;

// `key` must be kNoKey for an object without a position.
void PairNearestOfEach(Pairing& pairing, ObjectLocations& locations, KeyOf key,
                       std::string_view evidence, Accept accept) {
  for (const Both<Objects>& group : pairing.Groups(pairing.Unpaired(), key)) {
    Both<std::vector<shape::Point>> points;
    for (const Side side : kSides) {
      for (const model::ObjectId object : group[side])
        points[side].push_back(locations.Of(side, object).position.value_or(shape::Point()));
    }
    for (const auto& [before, after] : MutualNearest(points)) {
      if (accept(group[kOld][before], group[kNew][after]))
        pairing.Pair(group[kOld][before], group[kNew][after], evidence);
    }
  }
}

void PairNearest(Pairing& pairing, ObjectLocations& locations, Criteria criteria, Accept accept) {
  const auto key = [&](Side side, model::ObjectId object) {
    return CriteriaKey(pairing, locations, criteria, side, object);
  };
  PairNearestOfEach(pairing, locations, key, criteria.name ? kByName : kByShape, accept);
}

// Of an element's class and the paired element that it is a part or an opening of.
Key WholeKey(const Pairing& pairing, Side side, model::ObjectId object) {
  const model::ObjectId whole = pairing.WholeOf(side, object);
  if (whole == model::kNoObject || !pairing.IsPaired(side, whole) ||
      !pairing.instance(side, whole).IsA("IfcElement"))
    return kNoKey;
  return step::Mix(side == kNew ? whole : pairing.Partner(side, whole),
                   ClassKey(pairing.instance(side, object)));
}

bool HaveOwnName(Names& names, model::ObjectId before, model::ObjectId after) {
  return names.IsOwn(kOld, before) && names.IsOwn(kNew, after);
}

bool TypesDisagree(const Pairing& pairing, model::ObjectId before, model::ObjectId after) {
  return pairing.model(kOld).object(before).type != model::kNoObject &&
         pairing.model(kNew).object(after).type != model::kNoObject &&
         !pairing.HaveSameType(before, after);
}

// What has to stand in for a name that is not the object's own, where the shapes differ.
bool FillSameSpace(const Pairing& pairing, ObjectLocations& locations, model::ObjectId before,
                   model::ObjectId after) {
  return (locations.SharedVolume(before, after) >= kMostlySameBounds ||
          locations.DifferInThickness(before, after)) &&
         !TypesDisagree(pairing, before, after);
}

}  // namespace

void PairInPlace(Pairing& pairing, ObjectLocations& locations, Names& names) {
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
             (criteria.shape ||
              (!tags.Disagree(before, after) && (FillSameSpace(pairing, locations, before, after) ||
                                                 HaveOwnName(names, before, after))));
    });
  }
}

void PairNearbyByName(Pairing& pairing, ObjectLocations& locations, Names& names) {
  const TagCheck tags(pairing);
  PairNearest(pairing, locations, {true, true, false},
              [&](model::ObjectId before, model::ObjectId after) {
                // One that was made much longer or shorter still lies along the other.
                const double reach =
                    std::max(locations.Of(kOld, before).size, locations.Of(kNew, after).size) / 2;
                // The counter in an opening's name shifts from one export to the next.
                return CategoryOf(pairing.instance(kOld, before)) != Category::kOpening &&
                       locations.Distance(before, after) <= reach &&
                       !tags.Disagree(before, after) && HaveOwnName(names, before, after);
              });
}

void PairWithinWholes(Pairing& pairing, ObjectLocations& locations) {
  const auto opening = [&](Side side, model::ObjectId object) {
    const bool fits = CategoryOf(pairing.instance(side, object)) == Category::kOpening &&
                      locations.Of(side, object).position && locations.Of(side, object).size > 0;
    return fits ? WholeKey(pairing, side, object) : kNoKey;
  };
  const auto same_bounds = [&](model::ObjectId before, model::ObjectId after) {
    return locations.SharedVolume(before, after) >= kSameBounds;
  };
  PairNearestOfEach(pairing, locations, opening, kByRole, same_bounds);
  // Of several openings around one middle, none is the nearest.
  const auto in_one_spot = [&](Side side, model::ObjectId object) {
    const Key key = opening(side, object);
    const LocationAndShape& location = locations.Of(side, object);
    return key == kNoKey ? kNoKey
                         : WithPoint(WithPoint(key, location.position.value_or(shape::Point())),
                                     location.extents);
  };
  for (const auto& [before, after] : pairing.Groups(pairing.Unpaired(), in_one_spot)) {
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i)
      pairing.Pair(before[i], after[i], kByRole, before.size() > 1 || after.size() > 1);
  }

  const TagCheck tags(pairing);
  const auto part = [&](Side side, model::ObjectId object) {
    const Key whole =
        locations.Of(side, object).position ? WholeKey(pairing, side, object) : kNoKey;
    return whole == kNoKey ? kNoKey
                           : step::Mix(whole, TextKey(pairing.instance(side, object), "Name"));
  };
  PairNearestOfEach(pairing, locations, part, kByRole,
                    [&](model::ObjectId before, model::ObjectId after) {
                      return locations.Overlap(before, after) && !tags.Disagree(before, after) &&
                             !TypesDisagree(pairing, before, after);
                    });
}

void PairNearby(Pairing& pairing, ObjectLocations& locations) {
  const TagCheck tags(pairing);
  for (const Criteria criteria :
       {Criteria{true, true, true}, Criteria{true, true, false}, Criteria{true, false, true}}) {
    PairNearest(pairing, locations, criteria, [&](model::ObjectId before, model::ObjectId after) {
      if (tags.Disagree(before, after)) return false;
      if (!criteria.shape) return FillSameSpace(pairing, locations, before, after);
      // Look-alikes stand close together in the wholes next to each other, and in one host.
      const bool free = CategoryOf(pairing.instance(kOld, before)) != Category::kOpening &&
                        WholeKey(pairing, kOld, before) == WholeKey(pairing, kNew, after);
      return criteria.name && free ? locations.AreNear(before, after)
                                   : locations.Overlap(before, after);
    });
  }
}

}  // namespace ifcrev::match
