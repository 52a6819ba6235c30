// Reports a cause once: what follows from a change is listed in its `affects`. What follows from a
// cause that is not listed becomes a change of the object that it happens to.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "engine/run_comparers.h"

namespace ifcrev::engine {

class CauseLinker {
 public:
  CauseLinker(const model::CanonicalModel& new_model, const IgnoreRules& rules, Results& results)
      : model_(new_model), rules_(rules), results_(results) {}

  // The changes of an object whose class the rules ignore. All come before the calls below.
  void AddHidden(model::ObjectId cause, std::vector<Change> changes);
  void AddInheritedChange(model::ObjectId affected, const compare::InheritedChange& inherited);
  // Lists the change itself if neither end of the connection was moved or reshaped.
  void AddConditionalChange(model::ObjectId affected, compare::ConditionalChange conditional);

 private:
  // The change that moved or reshaped the object, or null.
  Change* ShapeChangeOf(model::ObjectId object);
  // Lists a change of a hidden object, once, on an object that it affects.
  void PassOn(const Change& hidden, model::ObjectId affected);
  void AddUnexplained(model::ObjectId affected, const compare::InheritedChange& inherited);
  void Count(std::string_view reason) { ++results_.ignored[std::string(reason)]; }

  const model::CanonicalModel& model_;
  const IgnoreRules& rules_;
  Results& results_;
  std::map<model::ObjectId, std::vector<Change>> hidden_;
  absl::flat_hash_set<std::pair<const Change*, model::ObjectId>> passed_on_;
};

}  // namespace ifcrev::engine
