#include "compare/type_occurrences.h"

namespace ifcrev::compare {

TypeOccurrences::TypeOccurrences(const Comparison& comparison) : comparison_(comparison) {
  const std::span<const model::Object> objects = comparison.new_model.objects();
  for (model::ObjectId id = 0; id < objects.size(); ++id) {
    if (objects[id].type == model::kNoObject || comparison.matching.old_of[id] == model::kNoObject)
      continue;
    occurrences_[comparison.matching.new_original[objects[id].type]].push_back(id);
  }
}

std::vector<ObjectPair> TypeOccurrences::Occurrences(ObjectPair type) const {
  const match::Matching& matching = comparison_.matching;
  std::vector<ObjectPair> pairs;
  const auto candidates = occurrences_.find(matching.new_original[type.new_object]);
  if (candidates == occurrences_.end()) return pairs;
  for (const model::ObjectId occurrence : candidates->second) {
    const model::ObjectId before = matching.old_of[occurrence];
    const model::ObjectId old_type = comparison_.old_model.object(before).type;
    const model::ObjectId new_type = comparison_.new_model.object(occurrence).type;
    // An equal type that is paired too reports its own occurrences.
    if (new_type != type.new_object && matching.old_of[new_type] != model::kNoObject) continue;
    if (old_type != model::kNoObject &&
        matching.old_original[old_type] == matching.old_original[type.old_object]) {
      pairs.push_back({before, occurrence});
    }
  }
  return pairs;
}

void TypeOccurrences::Report(Change change, const std::vector<ObjectPair>& occurrences,
                             absl::FunctionRef<InheritedValueState(std::size_t)> state_of,
                             Findings& findings) const {
  bool moved = false;
  bool takes_effect = false;
  for (std::size_t i = 0; i < occurrences.size(); ++i) {
    const InheritedValueState value = state_of(i);
    if (value.had_own && value.has_own) continue;
    moved |= value.same_effective_value && value.had_own != value.has_own;
    takes_effect |= !value.same_effective_value && !value.has_own;
    if (!value.had_own && !value.has_own)
      change.affects.push_back(comparison_.new_model.Ref(occurrences[i].new_object));
  }
  if (moved && !takes_effect) return findings.Ignore(reason::kMovedToType);
  findings.changes.push_back(std::move(change));
}

}  // namespace ifcrev::compare
