// Makes an alignment's change one cause: on the IfcAlignment, for its layouts and segments too.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>

#include "absl/functional/function_ref.h"
#include "compare/comparison.h"

namespace ifcrev::shape {
class Alignment;
}

namespace ifcrev::compare {

// Compares all alignments when it is made. It is then immutable, and shared between threads.
class AlignmentChanges {
 public:
  // An alignment whose change would be hidden cannot stand for others, and is left to the
  // comparers.
  AlignmentChanges(const Comparison& comparison, absl::FunctionRef<bool(ObjectPair)> is_hidden);
  ~AlignmentChanges();

  // Whether any alignment is written in another way.
  bool any() const;

  // Replaces what the comparers found of the run of an alignment, a layout or a segment.
  void Fold(ObjectPair pair, Findings& findings) const;

  // Whether an added or removed object is a layout or segment that its alignment answers for.
  // `ignored` counts it, unless it is in the `affects` of the alignment's change.
  bool Absorbs(model::ObjectId object, bool is_new,
               std::map<std::string, std::int64_t>& ignored) const;

  // The alignment with a change that ran as the old curve and runs as the new one, or kNoObject.
  // `before` and `after` are their evaluations, and null unless they are complete().
  model::ObjectId CauseOf(step::Instance old_curve, const shape::Alignment* before,
                          step::Instance new_curve, const shape::Alignment* after) const;
  // Says that an object follows the change of such an alignment.
  InheritedChange Following(model::ObjectId cause) const;

  // Whether it is an alignment whose placement changed, and whose coordinates make up for that.
  bool StaysInWorld(model::ObjectId new_object) const;

 private:
  struct State;
  std::unique_ptr<State> state_;  // null in a model without alignments
};

}  // namespace ifcrev::compare
