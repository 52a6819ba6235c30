#include "engine/cause_linker.h"

#include "base/strings.h"
#include "engine/ignore_rules.h"
#include "model/value_text.h"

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

void CauseLinker::AddHidden(model::ObjectId cause, std::vector<Change> changes) {
  for (Change& change : hidden_[cause] = std::move(changes)) {
    for (const ObjectRef& affected : std::exchange(change.affects, {}))
      PassOn(change, model_.Find(affected.id));
  }
}

void CauseLinker::PassOn(const Change& hidden, model::ObjectId affected) {
  if (affected != model::kNoObject && passed_on_.emplace(&hidden, affected).second)
    results_.modified[affected].push_back(hidden);
}

void CauseLinker::AddUnexplained(model::ObjectId affected,
                                 const compare::InheritedChange& inherited) {
  Change bare = {.kind = inherited.kind,
                 .name = inherited.name,
                 .set = inherited.set,
                 .path = inherited.path,
                 .representation = inherited.representation};
  if (IgnoresChange(rules_, bare)) return Count(compare::reason::kConfiguration);
  bool shown = false;
  if (const auto cause = hidden_.find(inherited.cause); cause != hidden_.end()) {
    for (const Change& change : cause->second) {
      if (!Explains(change, inherited)) continue;
      PassOn(change, affected);
      shown = true;
    }
  }
  if (shown) return;
  std::vector<Change>& own = results_.modified[affected];
  own.insert(own.end(), inherited.as_own.begin(), inherited.as_own.end());
  if (!inherited.as_own.empty()) return;
  bare.new_value = Cat("changed with ", model::ObjectText(model_.Ref(inherited.cause)));
  own.push_back(std::move(bare));
}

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
  if (!listed) AddUnexplained(affected, inherited);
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
                                       compare::ConditionalChange conditional) {
  if (ShapeChangeOf(affected) != nullptr) return Count(compare::reason::kFollowsShape);
  Change* cause = ShapeChangeOf(conditional.other_end);
  // A placement's `affects` are the objects that it carries, which a neighbour is not.
  if (cause != nullptr && cause->kind == ChangeKind::kPlacement)
    return Count(compare::reason::kFollowsShape);
  if (cause != nullptr) return cause->affects.push_back(model_.Ref(affected));
  if (IgnoresChange(rules_, conditional.change)) return Count(compare::reason::kConfiguration);
  results_.modified[affected].push_back(std::move(conditional.change));
}

}  // namespace ifcrev::engine
