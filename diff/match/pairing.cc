#include "match/pairing.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "match/names.h"
#include "step/hash.h"

namespace ifcrev::match {

Pairing::Pairing(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
                 unsigned threads)
    : models_{&old_model, &new_model}, threads_(threads), ambiguous_(old_model.objects().size()) {
  for (const Side side : kSides)
    partners_[side].assign(model(side).objects().size(), model::kNoObject);
}

model::ObjectId Pairing::WholeOf(Side side, model::ObjectId object) const {
  for (const model::Link& link : model(side).links(object)) {
    const step::Instance relationship = model(side).table()[link.relationship];
    if (link.related ? relationship.IsA("IfcRelAggregates") || relationship.IsA("IfcRelNests") ||
                           relationship.IsA("IfcRelVoidsElement") ||
                           relationship.IsA("IfcRelProjectsElement")
                     : relationship.IsA("IfcRelConnectsPortToElement"))
      return link.other_object;
  }
  return model::kNoObject;
}

bool Pairing::HaveSameType(model::ObjectId old_object, model::ObjectId new_object) const {
  const model::ObjectId before = model(kOld).object(old_object).type;
  const model::ObjectId after = model(kNew).object(new_object).type;
  if (before == model::kNoObject || after == model::kNoObject) return false;
  return Partner(kOld, before) == after ||
         ShareTellingName(instance(kOld, before), instance(kNew, after));
}

Both<Objects> Pairing::Unpaired() const {
  Both<Objects> unpaired;
  if (pairs_ == std::min(partners_[kOld].size(), partners_[kNew].size())) return unpaired;
  for (const Side side : kSides) {
    for (model::ObjectId object = 0; object < partners_[side].size(); ++object) {
      if (!IsPaired(side, object)) unpaired[side].push_back(object);
    }
  }
  return unpaired;
}

void Pairing::Pair(model::ObjectId old_object, model::ObjectId new_object,
                   std::string_view evidence, bool ambiguous) {
  partners_[kOld][old_object] = new_object;
  partners_[kNew][new_object] = old_object;
  ++pairs_;
  if (evidence.empty() || model(kOld).object(old_object).id == model(kNew).object(new_object).id)
    return;
  ambiguous_[old_object] = ambiguous;
  reidentified_.push_back({old_object, new_object, evidence, ambiguous});
}

void Pairing::ForEachUnique(const Both<Objects>& candidates, KeyOf key,
                            absl::FunctionRef<void(model::ObjectId, model::ObjectId)> take) const {
  constexpr model::ObjectId kSeveral = model::kNoObject - 1;
  std::vector<Both<model::ObjectId>> holders;
  absl::flat_hash_map<Key, std::uint32_t> positions;
  positions.reserve(candidates[kOld].size());
  for (const Side side : kSides) {
    for (const model::ObjectId object : candidates[side]) {
      const Key value = IsPaired(side, object) ? kNoKey : key(side, object);
      if (value == kNoKey) continue;
      const auto position =
          side == kOld ? positions.try_emplace(value, holders.size()).first : positions.find(value);
      if (position == positions.end()) continue;
      if (position->second == holders.size())
        holders.push_back({model::kNoObject, model::kNoObject});
      model::ObjectId& holder = holders[position->second][side];
      holder = holder == model::kNoObject || holder == object ? object : kSeveral;
    }
  }
  for (const auto& [before, after] : holders) {
    if (before < kSeveral && after < kSeveral) take(before, after);
  }
}

void Pairing::PairUnique(const Both<Objects>& candidates, KeyOf key, std::string_view evidence) {
  ForEachUnique(candidates, key, [&](model::ObjectId before, model::ObjectId after) {
    Pair(before, after, evidence);
  });
}

std::vector<Both<Objects>> Pairing::Groups(const Both<Objects>& candidates, KeyOf key) const {
  std::vector<Both<Objects>> groups;
  absl::flat_hash_map<Key, std::size_t> positions;
  for (const Side side : kSides) {
    for (const model::ObjectId object : candidates[side]) {
      const Key value = IsPaired(side, object) ? kNoKey : key(side, object);
      if (value == kNoKey) continue;
      const auto [position, is_new] = positions.try_emplace(value, groups.size());
      if (is_new) groups.emplace_back();
      groups[position->second][side].push_back(object);
    }
  }
  std::erase_if(groups, [](const Both<Objects>& group) {
    return group[kOld].empty() || group[kNew].empty();
  });
  return groups;
}

Matching Pairing::Finish() && {
  std::sort(reidentified_.begin(), reidentified_.end(),
            [](const auto& a, const auto& b) { return a.new_object < b.new_object; });
  return {.new_of = std::move(partners_[kOld]),
          .old_of = std::move(partners_[kNew]),
          .reidentified = std::move(reidentified_)};
}

Category CategoryOf(step::Instance object) {
  if (object.IsA("IfcProduct")) {
    if (object.IsA("IfcFeatureElement")) return Category::kOpening;
    if (model::IsSpatialElement(object)) return Category::kPlace;
    return object.IsA("IfcPort") ? Category::kPort : Category::kProduct;
  }
  if (object.IsA("IfcTypeObject")) return Category::kType;
  return object.IsA("IfcProject") ? Category::kProject : Category::kOther;
}

Key FacetKey(const model::Object& object, std::initializer_list<model::Facet> facets) {
  Key key = 0;
  for (const model::Facet facet : facets) key = step::Mix(key, object.hash(facet));
  return key;
}

Key ContentKey(const model::Object& object) {
  using model::Facet;
  return FacetKey(object, {Facet::kAttributes, Facet::kProperties, Facet::kMaterial,
                           Facet::kClassification, Facet::kPlacement, Facet::kShape});
}

Key TextKey(step::Instance object, step::Symbol attribute) {
  const std::string text = object[attribute].text();
  return text.empty() ? kNoKey : step::HashText(text);
}

Key ClassKey(step::Instance object) {
  // Exporters choose between a class and its standard case by how they wrote the shape.
  const step::Layout& layout = object.layout();
  return layout.lineage[layout.name.ends_with("Case") && layout.lineage.size() > 1 ? 1 : 0].hash();
}

}  // namespace ifcrev::match
