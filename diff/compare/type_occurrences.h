// How a change on a type reaches its occurrences.
#pragma once

#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "compare/comparison.h"

namespace ifcrev::compare {

// What became of one inheritable value on one occurrence.
struct InheritedValueState {
  bool had_own = false;
  bool has_own = false;
  bool same_effective_value = false;
};

// Shared between threads.
class TypeOccurrences {
 public:
  explicit TypeOccurrences(const Comparison& comparison);

  // The objects that have the type, or one equal to it, in both versions. Sorted by new object.
  std::vector<ObjectPair> Occurrences(ObjectPair type) const;

  // Adds a change on a type to the findings, with the occurrences that inherit it; or counts it as
  // ignored if the value only moved between the type and its occurrences. `state_of` is asked about
  // each of `occurrences`, by position.
  void Report(Change change, const std::vector<ObjectPair>& occurrences,
              absl::FunctionRef<InheritedValueState(std::size_t)> state_of,
              Findings& findings) const;

 private:
  const Comparison& comparison_;
  absl::flat_hash_map<model::ObjectId, std::vector<model::ObjectId>> occurrences_;  // by original
};

}  // namespace ifcrev::compare
