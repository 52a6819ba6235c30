// Compares the curves of alignments by where they run, wherever definitions are compared.
#pragma once

#include <memory>
#include <optional>

#include "compare/comparison.h"

namespace ifcrev::compare {

// Remembers the curves that it has read, so keep one for each thread.
class AlignmentEquality {
 public:
  explicit AlignmentEquality(const Comparison& comparison);
  ~AlignmentEquality();

  // Whether two curves of alignments run the same. Absent if their definitions must decide: they
  // are something else, or cannot be evaluated, or differ in what has no place, such as a tag.
  std::optional<bool> SameCurves(step::Instance old_curve, step::Instance new_curve);

  // Whether two distance expressions have the same distance and offsets, where one gives its
  // distance as a parameter. Absent for all others. Their curves are not compared.
  std::optional<bool> SameStations(step::Instance old_point, step::Instance new_point);

 private:
  struct State;
  State& state();

  const Comparison& comparison_;
  std::unique_ptr<State> state_;  // made when it is first needed
};

}  // namespace ifcrev::compare
