// Says why a curve that objects follow is not what it was.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "compare/shape/shape_context.h"
#include "shape/alignment/deviation.h"

namespace ifcrev::compare {

// Remembers its answers, so keep one for each thread.
class CurveCauses {
 public:
  explicit CurveCauses(ShapeContext& context) : context_(context) {}

  // Absent unless both are complete().
  std::optional<shape::AlignmentPair> Pair(step::Instance old_curve, step::Instance new_curve);

  // The changed alignment that has these curves, or that they only add a profile or offsets to.
  // Otherwise kNoObject.
  model::ObjectId CauseOf(step::Instance old_curve, step::Instance new_curve);

 private:
  ShapeContext& context_;
  absl::flat_hash_map<std::pair<std::uint64_t, std::uint64_t>, model::ObjectId>
      known_;  // by hashes
};

}  // namespace ifcrev::compare
