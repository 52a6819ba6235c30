#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "match/tiers.h"
#include "model/relationships.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

// How many links away an object's surroundings are looked at.
constexpr int kRefinements = 3;

Key LinkKey(const model::CanonicalModel& model, const model::Link& link) {
  return model.table()[link.relationship].layout().lineage.front().hash() +
         static_cast<Key>(link.related);
}

// A key for each unpaired object: of its content, and after each Refine also of the objects one
// link further away (colour refinement).
class NeighbourhoodKeys {
 public:
  NeighbourhoodKeys(const Pairing& pairing, const Both<Objects>& unpaired, KeyOf content)
      : pairing_(pairing), unpaired_(unpaired) {
    for (const Side side : kSides) {
      keys_[side].resize(pairing.model(side).objects().size());
      for (const model::ObjectId object : unpaired[side])
        keys_[side][object] = content(side, object);
    }
  }

  Key Of(Side side, model::ObjectId object) const { return keys_[side][object]; }

  // With `paired_only`, an unpaired neighbour, which may have been edited, is not looked at.
  void Refine(bool paired_only) {
    for (const Side side : kSides) {
      const model::CanonicalModel& model = pairing_.model(side);
      std::vector<Key> refined = keys_[side];
      for (const model::ObjectId object : unpaired_[side]) {
        if (pairing_.IsPaired(side, object)) continue;
        Key sum = 0;
        for (const model::Link& link : model.links(object)) {
          const model::ObjectId other = link.other_object;
          if (other == model::kNoObject) continue;
          if (pairing_.IsPaired(side, other)) {
            sum += step::Mix(LinkKey(model, link),
                             side == kNew ? other : pairing_.Partner(side, other));
          } else if (!paired_only) {
            sum += step::Mix(LinkKey(model, link), keys_[side][other]);
          }
        }
        refined[object] = step::Mix(keys_[side][object], sum);
      }
      keys_[side] = std::move(refined);
    }
  }

 private:
  const Pairing& pairing_;
  const Both<Objects>& unpaired_;
  Both<std::vector<Key>> keys_;
};

// Whether the object says where it is or what it is called. The ports of any two pipes look alike.
bool IsRecognizable(const Pairing& pairing, Side side, model::ObjectId object) {
  const model::Object& self = pairing.model(side).object(object);
  if (self.hash(model::Facet::kPlacement) != 0 || self.hash(model::Facet::kShape) != 0) return true;
  const step::Instance instance = pairing.instance(side, object);
  return CategoryOf(instance) != Category::kPort &&
         (TextKey(instance, "Name") != kNoKey || self.hash(model::Facet::kProperties) != 0);
}

bool HasNeighbour(const Pairing& pairing, model::ObjectId old_object, bool ambiguous) {
  const auto links = pairing.model(kOld).links(old_object);
  return std::any_of(links.begin(), links.end(), [&](const model::Link& link) {
    return link.other_object != model::kNoObject && pairing.IsPaired(kOld, link.other_object) &&
           (!ambiguous || pairing.IsAmbiguous(kOld, link.other_object));
  });
}

// Pairs two identical objects, and then those linked to them, so that each keeps its own parts.
void PairIdenticalFrom(Pairing& pairing, const NeighbourhoodKeys& neighbourhoods,
                       Both<model::ObjectId> first) {
  pairing.Pair(first[kOld], first[kNew], kByContent, true);
  for (std::vector<Both<model::ObjectId>> open = {first}; !open.empty();) {
    const Both<model::ObjectId> pair = open.back();
    open.pop_back();
    Both<Objects> neighbours;
    Both<absl::flat_hash_map<model::ObjectId, Key>> keys;
    for (const Side side : kSides) {
      for (const model::Link& link : pairing.model(side).links(pair[side])) {
        if (link.other_object == model::kNoObject || pairing.IsPaired(side, link.other_object))
          continue;
        const auto [key, is_new] =
            keys[side].try_emplace(link.other_object, neighbourhoods.Of(side, link.other_object));
        if (is_new) neighbours[side].push_back(link.other_object);
        key->second += step::Mix(LinkKey(pairing.model(side), link));
      }
    }
    pairing.ForEachUnique(
        neighbours, [&](Side side, model::ObjectId object) { return keys[side][object]; },
        [&](model::ObjectId before, model::ObjectId after) {
          pairing.Pair(before, after, kByContent, true);
          open.push_back({before, after});
        });
  }
}

// Identical objects in a LIST, such as two empty segments of an alignment, keep their order in it.
void SortByListOrder(const model::CanonicalModel& model, Objects& objects) {
  absl::flat_hash_map<model::ObjectId, std::size_t> positions;
  absl::flat_hash_set<model::ObjectId> wholes;
  for (const model::ObjectId object : objects) {
    const model::ObjectId whole = model.object(object).parent;
    if (whole == model::kNoObject || !wholes.insert(whole).second) continue;
    const std::span<const model::Link> links = model.links(whole);
    for (std::size_t i = 0; i < links.size(); ++i) {
      if (model::IsOrdered(model, links[i])) positions.try_emplace(links[i].other_object, i);
    }
  }
  if (positions.empty()) return;
  std::stable_sort(objects.begin(), objects.end(), [&](model::ObjectId a, model::ObjectId b) {
    const std::size_t first = positions[a];
    return first < positions[b];
  });
}

std::size_t DepthOf(const model::CanonicalModel& model, model::ObjectId object) {
  constexpr std::size_t kDeepest = 16;
  std::size_t depth = 0;
  while (depth < kDeepest && (object = model.object(object).parent) != model::kNoObject) ++depth;
  return depth;
}

}  // namespace

void PairByContent(Pairing& pairing, KeyOf content) {
  pairing.ForEachUnique(pairing.Unpaired(), content,
                        [&](model::ObjectId before, model::ObjectId after) {
                          if (IsRecognizable(pairing, kOld, before))
                            pairing.Pair(before, after, kByContent);
                        });
  const Both<Objects> unpaired = pairing.Unpaired();
  if (unpaired[kOld].empty()) return;
  for (const bool paired_only : {false, true}) {
    NeighbourhoodKeys neighbourhoods(pairing, unpaired, content);
    for (int round = 0; round < kRefinements; ++round) {
      neighbourhoods.Refine(paired_only);
      pairing.ForEachUnique(
          unpaired,
          [&](Side side, model::ObjectId object) { return neighbourhoods.Of(side, object); },
          [&](model::ObjectId before, model::ObjectId after) {
            if (!IsRecognizable(pairing, kOld, before) && !HasNeighbour(pairing, before, false))
              return;
            pairing.Pair(before, after, kByContent, HasNeighbour(pairing, before, true));
          });
    }
  }
}

void PairIdentical(Pairing& pairing, KeyOf content) {
  Both<Objects> unpaired = pairing.Unpaired();
  if (unpaired[kOld].empty()) return;
  for (const Side side : kSides) SortByListOrder(pairing.model(side), unpaired[side]);
  // First those whose surroundings agree too, then those that lost or gained a neighbour.
  for (const int rounds : {kRefinements, 1, 0}) {
    NeighbourhoodKeys neighbourhoods(pairing, unpaired, content);
    for (int round = 0; round < rounds; ++round) neighbourhoods.Refine(rounds == 1);
    const auto neighbourhood = [&](Side side, model::ObjectId object) {
      return neighbourhoods.Of(side, object);
    };
    std::vector<Both<Objects>> groups = pairing.Groups(unpaired, neighbourhood);
    std::stable_sort(groups.begin(), groups.end(),
                     [&](const Both<Objects>& a, const Both<Objects>& b) {
                       return DepthOf(pairing.model(kOld), a[kOld].front()) <
                              DepthOf(pairing.model(kOld), b[kOld].front());
                     });
    for (const Both<Objects>& group : groups) {
      const model::ObjectId sample = group[kOld].front();
      if (rounds < kRefinements && !IsRecognizable(pairing, kOld, sample) &&
          (rounds == 0 || !HasNeighbour(pairing, sample, false)))
        continue;
      // Those that have paired neighbours of their own by now go with them.
      const auto by_neighbours = [&](Side side, model::ObjectId object) {
        Key sum = 1;
        for (const model::Link& link : pairing.model(side).links(object)) {
          if (link.other_object == model::kNoObject ||
              !pairing.IsAmbiguous(side, link.other_object))
            continue;
          sum += step::Mix(side == kNew ? link.other_object
                                        : pairing.Partner(side, link.other_object));
        }
        return sum;
      };
      for (const Both<Objects>& identical : pairing.Groups(group, by_neighbours)) {
        auto after = identical[kNew].begin();
        for (const model::ObjectId before : identical[kOld]) {
          while (after != identical[kNew].end() && pairing.IsPaired(kNew, *after)) ++after;
          if (after != identical[kNew].end() && !pairing.IsPaired(kOld, before))
            PairIdenticalFrom(pairing, neighbourhoods, {before, *after});
        }
      }
    }
  }
}

}  // namespace ifcrev::match
