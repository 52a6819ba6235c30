#include "engine/cause_linker.h"

#include "engine/ignore_rules.h"

namespace ifcrev::engine {
namespace {

bool Explains(const Change& change, const compare::InheritedChange& inherited) {
  const auto fits = [](const std::string& wanted, const std::string& found) {
    return wanted.empty() || wanted == found;
  };
  return change.kind == inherited.kind && fits(inherited.set, change.set) &&
         fits(inherited.name, change.name) &&
         fits(inherited.representation, change.representation) && fits(inherited.path, change.path);
}

}  // namespace

void CauseLinker::AddInheritedChange(model::ObjectId affected,
                                     const compare::InheritedChange& inherited) {
  bool listed = false;
  if (const auto cause = results_.modified.find(inherited.cause);
      cause != results_.modified.end()) {
    for (Change& change : cause->second) {
      if (!Explains(change, inherited)) continue;
      change.affects.push_back(model_.Ref(affected));
      listed = true;
    }
  }
  // Only the configuration takes a cause away.
  if (!listed) Count(compare::reason::kConfiguration);
}

Change* CauseLinker::ShapeChangeOf(model::ObjectId object) {
  const auto modified = results_.modified.find(object);
  if (modified == results_.modified.end()) return nullptr;
  for (const ChangeKind kind : {ChangeKind::kGeometry, ChangeKind::kPlacement}) {
    for (Change& change : modified->second) {
      if (change.kind == kind) return &change;
    }
  }
  return nullptr;
}

void CauseLinker::AddConditionalChange(model::ObjectId affected,
                                       compare::ConditionalChange conditional,
                                       const IgnoreRules& rules) {
  if (ShapeChangeOf(affected) != nullptr) return Count(compare::reason::kFollowsShape);
  Change* cause = ShapeChangeOf(conditional.other_end);
  // A placement's `affects` are the objects that it carries, which a neighbour is not.
  if (cause != nullptr && cause->kind == ChangeKind::kPlacement)
    return Count(compare::reason::kFollowsShape);
  if (cause != nullptr) return cause->affects.push_back(model_.Ref(affected));
  if (IgnoresChange(rules, conditional.change)) return Count(compare::reason::kConfiguration);
  results_.modified[affected].push_back(std::move(conditional.change));
}

}  // namespace ifcrev::engine
