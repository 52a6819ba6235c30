#include <algorithm>

#include "match/tiers.h"
#include "step/hash.h"

namespace ifcrev::match {
namespace {

void PairInOrder(Pairing& pairing, const Both<Objects>& group, KeyOf key) {
  for (const Both<Objects>& alike : pairing.Groups(group, key)) {
    for (std::size_t i = 0; i < std::min(alike[kOld].size(), alike[kNew].size()); ++i)
      pairing.Pair(alike[kOld][i], alike[kNew][i], "");
  }
}

void PairRepeated(Pairing& pairing, const Both<Objects>& group) {
  using model::Facet;
  const auto object = [&](Side side, model::ObjectId id) -> const model::Object& {
    return pairing.model(side).object(id);
  };
  const auto class_key = [&](Side side, model::ObjectId id) {
    return ClassKey(pairing.instance(side, id));
  };
  PairInOrder(pairing, group, [&](Side side, model::ObjectId id) {
    return step::HashBytes(object(side, id).facets.data(), sizeof(model::Object::facets));
  });
  PairInOrder(pairing, group,
              [&](Side side, model::ObjectId id) { return ContentKey(object(side, id)); });
  // Objects without a GlobalId have nothing in common, so the other tiers must find their partners.
  if (object(kOld, group[kOld].front()).id.empty()) return;
  for (const Facet facet : {Facet::kAttributes, Facet::kPlacement, Facet::kShape}) {
    pairing.PairUnique(
        group,
        [&](Side side, model::ObjectId id) {
          return object(side, id).hash(facet) == 0
                     ? kNoKey
                     : step::Mix(class_key(side, id), object(side, id).hash(facet));
        },
        "");
  }
  pairing.PairUnique(
      group,
      [&](Side side, model::ObjectId id) {
        const step::Instance instance = pairing.instance(side, id);
        return step::Mix(ClassKey(instance),
                         step::Mix(TextKey(instance, "Name"), TextKey(instance, "Tag")));
      },
      "");
}

}  // namespace

std::vector<Both<Objects>> PairByGlobalId(Pairing& pairing) {
  const Both<std::span<const model::Object>> objects = {pairing.model(kOld).objects(),
                                                        pairing.model(kNew).objects()};
  std::vector<Both<Objects>> repeated;
  for (Both<model::ObjectId> next = {0, 0};
       next[kOld] < objects[kOld].size() && next[kNew] < objects[kNew].size();) {
    const std::string_view id = objects[kOld][next[kOld]].id;
    if (const int order = id.compare(objects[kNew][next[kNew]].id); order != 0) {
      ++next[order < 0 ? kOld : kNew];
      continue;
    }
    const Both<model::ObjectId> first = next;
    for (const Side side : kSides) {
      while (++next[side] < objects[side].size() && objects[side][next[side]].id == id) {
      }
    }
    if (!id.empty() && next[kOld] == first[kOld] + 1 && next[kNew] == first[kNew] + 1) {
      pairing.Pair(first[kOld], first[kNew], "");
      continue;
    }
    Both<Objects> group;
    for (const Side side : kSides) {
      for (model::ObjectId object = first[side]; object < next[side]; ++object)
        group[side].push_back(object);
    }
    PairRepeated(pairing, group);
    if (!id.empty()) repeated.push_back(std::move(group));
  }
  return repeated;
}

void PairRestOfRepeated(Pairing& pairing, const std::vector<Both<Objects>>& groups) {
  for (const Both<Objects>& group : groups) {
    PairInOrder(pairing, group, [&](Side side, model::ObjectId id) {
      return ClassKey(pairing.instance(side, id));
    });
    pairing.PairUnique(
        group,
        [&](Side side, model::ObjectId id) {
          return 1 + static_cast<Key>(CategoryOf(pairing.instance(side, id)));
        },
        "");
  }
}

}  // namespace ifcrev::match
