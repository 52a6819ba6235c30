// Compares two versions of a model.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/change_set.h"
#include "ifcrev/model.h"

namespace ifcrev {

// Values that differ by no more than this are equal.
struct Tolerance {
  double length = 1e-4;    // metres
  double angle = 0.01;     // degrees
  double relative = 1e-6;  // every other number, as a share of its size
};

// What to leave out of a change set and count in its `ignored`. In a pattern, `*` stands for any
// text and `?` for one character; letter case does not matter.
struct IgnoreRules {
  std::vector<std::string> classes;     // objects of a class or its subtypes: "IfcSpace"
  std::vector<std::string> sets;        // property and quantity sets: "PSet_Revit_*"
  std::vector<std::string> properties;  // "Name" or "Set.Name"
  std::vector<std::string> kinds;       // kinds of change: "style"
};

struct DiffOptions {
  Tolerance tolerance;
  IgnoreRules ignore;
  // Sets `tolerance` aside, pairs objects by GlobalId alone, and lists as changes what is otherwise
  // counted as bookkeeping, such as owner history.
  bool strict = false;
  // 0 uses every core. Results do not depend on it.
  unsigned threads = 0;
  // Whether ChangeSet::totals gets the rows that are measured from bodies, which takes time.
  bool measure_volumes = true;
};

// The models may differ in schema and units. The result may outlive them.
// Fails only if a shape is past the limits with which its model was read. Thread-safe.
absl::StatusOr<ChangeSet> Diff(const Model& old_model, const Model& new_model,
                               const DiffOptions& options = {});

}  // namespace ifcrev
