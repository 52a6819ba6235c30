#include "history/codec/candidate_coder.h"

#include "base/assert.h"

namespace ifcrev::history {

std::uint32_t CandidateCoder::Code(std::span<const std::uint32_t> candidates, std::uint32_t limit,
                                   const CandidateContext& candidate_context,
                                   std::uint32_t actual) {
  IFCREV_ASSERT(candidates.size() <= 32);
  const std::uint32_t slot_correct =
      last_correct_by_slot_[candidate_context.slot % last_correct_by_slot_.size()];
  std::uint32_t tried = 0;
  std::uint32_t rejected = 0;
  for (std::size_t first = 0; first < candidates.size(); ++first) {
    const std::uint32_t candidate = candidates[first];
    if (candidate >= limit || (tried >> first & 1) != 0) continue;
    std::uint32_t predictors = 0;
    for (std::size_t i = first; i < candidates.size(); ++i) {
      predictors |= static_cast<std::uint32_t>(candidates[i] == candidate) << i;
    }
    tried |= predictors;
    const std::uint32_t relative = candidate - candidate_context.origin;
    const std::uint32_t attempt = std::min(rejected++, 2U);
    const bool correct = mixer_.Flag(
        model_, std::min<std::uint32_t>(first, 12) * 2 + (attempt > 0),
        {Context(predictors, attempt), Context(predictors, attempt, candidate_context.slot),
         Context(first, last_correct_, attempt),
         Context(first, slot_correct, candidate_context.slot),
         Context(predictors & 15, attempt, hits_[0] & 63, hits_[1] & 63),
         Context(candidate, candidate_context.contexts[0]),
         Context(relative, candidate_context.contexts[1]),
         Context(relative, candidate_context.contexts[2])},
        candidate == actual);
    if (correct) return RecordOutcome(candidate, predictors, candidate_context.slot);
  }
  return RecordOutcome(kNone, 0, candidate_context.slot);
}

std::uint32_t CandidateCoder::RecordOutcome(std::uint32_t value, std::uint32_t predictors,
                                            std::uint32_t slot) {
  last_correct_ = predictors;
  last_correct_by_slot_[slot % last_correct_by_slot_.size()] = predictors;
  hits_ = {hits_[0] << 1 | (predictors & 1), hits_[1] << 1 | (predictors >> 1 & 1)};
  return value;
}

}  // namespace ifcrev::history
