#include <algorithm>

#include "match/nearest.h"
#include "match/tiers.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

constexpr double kInPlace = 0.01;  // metres
constexpr double kNearby = 3;      // or else the object's own size

// What two objects must share. The family always counts.
struct Likeness {
  bool same_class;
  bool name;
  bool shape;
};

Key LikenessKey(const Pairing& pairing, ObjectLocations& locations, Likeness likeness, Side side,
                model::ObjectId object) {
  const step::Instance instance = pairing.instance(side, object);
  const LocationAndShape& location = locations.Of(side, object);
  const Key name = likeness.name ? TextKey(instance, "Name") : 1;
  const Key shape = likeness.shape ? location.shape : 1;
  // Many types have one shape, and none has a place.
  if (!likeness.name && FamilyOf(instance) == Family::kType) return kNoKey;
  if (!location.position || name == kNoKey || shape == kNoKey) return kNoKey;
  return step::Mix(step::Mix(name, shape),
                   likeness.same_class ? ClassKey(instance) : static_cast<Key>(FamilyOf(instance)));
}

void PairNearest(Pairing& pairing, ObjectLocations& locations, Likeness likeness,
                 absl::FunctionRef<bool(model::ObjectId, model::ObjectId)> accept) {
  const auto key = [&](Side side, model::ObjectId object) {
    return LikenessKey(pairing, locations, likeness, side, object);
  };
  for (const Both<Objects>& group : pairing.Groups(pairing.Unpaired(), key)) {
    Both<std::vector<shape::Point>> points;
    for (const Side side : kSides) {
      for (const model::ObjectId object : group[side])
        points[side].push_back(locations.Of(side, object).position.value_or(shape::Point()));
    }
    for (const auto& [before, after] : MutualNearest(points)) {
      if (accept(group[kOld][before], group[kNew][after]))
        pairing.Pair(group[kOld][before], group[kNew][after], likeness.name ? kByName : kByShape);
    }
  }
}

}  // namespace

void PairInPlace(Pairing& pairing, ObjectLocations& locations) {
  const Tags tags(pairing);
  // Hashes tell it too, also of shapes and placements that cannot be evaluated.
  pairing.PairUnique(
      pairing.Unpaired(),
      [&](Side side, model::ObjectId id) {
        using model::Facet;
        const model::Object& object = pairing.model(side).object(id);
        const step::Instance instance = pairing.instance(side, id);
        if (FamilyOf(instance) == Family::kType || object.hash(Facet::kShape) == 0) return kNoKey;
        return step::Mix(FacetKey(object, {Facet::kPlacement, Facet::kShape, Facet::kProperties}),
                         static_cast<Key>(FamilyOf(instance)));
      },
      kByShape);
  for (const Likeness likeness :
       {Likeness{true, true, true}, Likeness{true, false, true}, Likeness{false, true, true},
        Likeness{true, true, false}, Likeness{false, true, false}, Likeness{false, false, true}}) {
    PairNearest(pairing, locations, likeness, [&](model::ObjectId before, model::ObjectId after) {
      return locations.Distance(before, after) <= kInPlace &&
             (likeness.shape || !tags.Disagree(before, after));
    });
  }
}

void PairNearby(Pairing& pairing, ObjectLocations& locations) {
  const Tags tags(pairing);
  for (const Likeness likeness :
       {Likeness{true, true, true}, Likeness{true, true, false}, Likeness{true, false, true}}) {
    PairNearest(pairing, locations, likeness, [&](model::ObjectId before, model::ObjectId after) {
      const double size = std::min(locations.Of(kOld, before).size, locations.Of(kNew, after).size);
      // One likeness alone needs the two to overlap. So does an opening, whose name is seldom its
      // own.
      const bool strong = likeness.name && likeness.shape &&
                          FamilyOf(pairing.instance(kOld, before)) != Family::kOpening;
      return locations.Distance(before, after) <= (strong ? std::max(size, kNearby) : size / 2) &&
             !tags.Disagree(before, after);
    });
  }
}

}  // namespace ifcrev::match
