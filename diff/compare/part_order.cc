// Parts that an object nests in both versions, and that swapped places in its list.
#include <algorithm>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "compare/facet_comparers.h"
#include "compare/link_change.h"
#include "model/relationships.h"

namespace ifcrev::compare {

void ComparePartOrder(const ComparerContext& context, ObjectPair pair, Findings& findings) {
  const model::CanonicalModel& old_model = context.comparison.old_model;
  const model::CanonicalModel& new_model = context.comparison.new_model;
  absl::flat_hash_map<model::ObjectId, std::pair<step::Index, std::size_t>> old_places;
  for (const model::Link& link : old_model.links(pair.old_object)) {
    if (model::HasMeaningfulOrder(old_model, link))
      old_places.try_emplace(context.comparison.matching.new_of[link.other_object],
                             link.relationship, old_places.size());
  }
  std::vector<model::ObjectId> parts;
  const model::Link* previous = nullptr;
  const model::Link* swapped = nullptr;
  for (const model::Link& link : new_model.links(pair.new_object)) {
    if (!model::HasMeaningfulOrder(new_model, link) || !old_places.contains(link.other_object))
      continue;
    if (previous != nullptr && previous->relationship == link.relationship) {
      const auto earlier = old_places[previous->other_object];
      const auto later = old_places[link.other_object];
      if (earlier.first == later.first && earlier.second > later.second) swapped = &link;
    }
    parts.push_back(link.other_object);
    previous = &link;
  }
  if (swapped == nullptr) return;
  const auto listed = [&] {
    Value::List list;
    for (const model::ObjectId part : parts) list.push_back(model::ToValue(new_model.Ref(part)));
    return list;
  };
  Difference order = {"order", {}, listed()};
  std::sort(parts.begin(), parts.end(),
            [&](auto a, auto b) { return old_places[a].second < old_places[b].second; });
  order.old_value = listed();
  findings.changes.push_back(LinkChange(std::move(order), new_model, pair.new_object, *swapped));
}

}  // namespace ifcrev::compare
