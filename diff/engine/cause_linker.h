// Reports a cause once: what follows from a change is listed in its `affects`.
#pragma once

#include <vector>

#include "engine/run_comparers.h"

namespace ifcrev::engine {

class CauseLinker {
 public:
  CauseLinker(const model::CanonicalModel& new_model, Results& results)
      : model_(new_model), results_(results) {}

  void AddInheritedChange(model::ObjectId affected, const compare::InheritedChange& inherited);
  // Lists the change itself if neither end of the connection was moved or reshaped.
  void AddConditionalChange(model::ObjectId affected, compare::ConditionalChange conditional,
                            const IgnoreRules& rules);

 private:
  // The change that moved or reshaped the object, or null.
  Change* ShapeChangeOf(model::ObjectId object);
  void Count(std::string_view reason) { ++results_.ignored[std::string(reason)]; }

  const model::CanonicalModel& model_;
  Results& results_;
};

}  // namespace ifcrev::engine
