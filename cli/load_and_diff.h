// The first step of `diff` and `check`.
#pragma once

#include <vector>

#include "cli/command.h"
#include "ifcrev/change_set.h"
#include "ifcrev/diff.h"
#include "ifcrev/model.h"

namespace ifcrev::cli {

struct Compared {
  ChangeSet changes;
  std::vector<Model> old_models;
  std::vector<Model> new_models;
  Tolerance tolerance;
};

// The arguments OLD and NEW: two models, or two folders of models.
std::vector<Option> OldAndNewArguments();

// Reads and compares them as CompareFlags and ReadFlags say.
absl::StatusOr<Compared> CompareOldAndNew(const Arguments& arguments, bool with_totals);

}  // namespace ifcrev::cli
