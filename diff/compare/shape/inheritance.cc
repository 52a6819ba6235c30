#include "compare/shape/inheritance.h"

namespace ifcrev::compare {

model::ObjectId Inheritance::OwnerOf(ObjectPair occurrence, step::Instance map, bool is_new) {
  const model::CanonicalModel& model = (is_new ? context_.new_side : context_.old_side).model();
  const model::ObjectId type =
      model.object(is_new ? occurrence.new_object : occurrence.old_object).type;
  if (type != model::kNoObject) {
    for (const step::Reference& reference : model.instance(type).references()) {
      if (reference.target == map.index()) return type;
    }
  }
  std::optional<Owners>& owners = owners_[is_new ? 1 : 0];
  if (!owners) {
    owners.emplace();
    for (model::ObjectId id = 0; id < model.objects().size(); ++id) {
      for (const step::Instance owned : model.instance(id).FollowAll("RepresentationMaps")) {
        owners->try_emplace(owned.index(), id);
      }
    }
  }
  const auto found = owners->find(map.index());
  return found == owners->end() ? model::kNoObject : found->second;
}

const Inheritance::Steps& Inheritance::StepsOf(model::ObjectId new_type) {
  const auto [entry, added] = steps_.try_emplace(new_type);
  Steps& steps = entry->second;
  const model::ObjectId old_type = context_.comparison.matching.old_of[new_type];
  if (!added || old_type == model::kNoObject) return steps;
  const auto before = shape::RepresentationsOf(context_.old_side.model().instance(old_type));
  const auto after = shape::RepresentationsOf(context_.new_side.model().instance(new_type));
  if (!context_.CheckSizes(before, after).ok()) return steps;
  const Pairing pairing = representations_.Pair(before, after);
  for (const auto& [i, j] : pairing.pairs)
    steps.emplace(before[i].map.index(), after[j].map.index());
  for (const std::size_t i : pairing.only_old) steps.emplace(before[i].map.index(), step::kNoIndex);
  for (const std::size_t j : pairing.only_new) steps.emplace(step::kNoIndex, after[j].map.index());
  return steps;
}

bool Inheritance::Explains(ObjectPair occurrence, step::Instance old_map, step::Instance new_map,
                           Findings& findings) {
  const model::ObjectId old_owner =
      old_map ? OwnerOf(occurrence, old_map, false) : model::kNoObject;
  const model::ObjectId new_owner = new_map ? OwnerOf(occurrence, new_map, true) : model::kNoObject;
  if ((old_map && old_owner == model::kNoObject) || (new_map && new_owner == model::kNoObject)) {
    return false;
  }
  const model::ObjectId type = new_map ? new_owner : context_.comparison.matching.new_of[old_owner];
  if (type == model::kNoObject || !StepsOf(type).contains({old_map.index(), new_map.index()})) {
    return HasKind(findings.changes, ChangeKind::kType) &&
           (!old_map ||
            old_owner == context_.old_side.model().object(occurrence.old_object).type) &&
           (!new_map || new_owner == context_.new_side.model().object(occurrence.new_object).type);
  }
  // A type that is hidden cannot stand for its occurrences.
  if (is_hidden_({context_.comparison.matching.old_of[type], type})) return false;
  const auto add_inherited_change = [&](ChangeKind kind, const std::string& representation) {
    for (const InheritedChange& known : findings.inherited_changes) {
      if (known.cause == type && known.kind == kind && known.representation == representation)
        return;
    }
    findings.inherited_changes.push_back(
        {.cause = type, .kind = kind, .representation = representation});
  };
  if (!old_map || !new_map) {
    add_inherited_change(ChangeKind::kGeometry,
                         shape::Representation::OfMap(old_map ? old_map : new_map).identifier);
    return true;
  }
  for (const Change& change : representations_.CompareMaps(old_map, new_map)) {
    add_inherited_change(change.kind, change.representation);
  }
  return true;
}

}  // namespace ifcrev::compare
