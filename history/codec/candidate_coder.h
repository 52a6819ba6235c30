// Codes a value as one of several candidates. A predictor is a position in their list.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "history/codec/document.h"
#include "history/codec/mixer.h"

namespace ifcrev::history {

// The last four distinct values that followed each context, latest first. Contexts may collide:
// that gives a poor candidate and nothing worse.
class RecentValues {
 public:
  using Values = std::array<std::uint32_t, 4>;

  explicit RecentValues(std::uint64_t contexts)
      : values_(TableSize(contexts, 10, 22), {kNone, kNone, kNone, kNone}) {}

  Values& operator[](std::uint32_t context) { return values_[context & (values_.size() - 1)]; }

 private:
  std::vector<Values> values_;
};

// Puts `value` first, and returns what fell off the end, or kNone.
inline std::uint32_t MoveToFront(RecentValues::Values& values, std::uint32_t value) {
  std::uint32_t moving = value;
  for (std::uint32_t& entry : values) {
    std::swap(entry, moving);
    if (moving == value) return kNone;
  }
  return moving;
}

// Where in the document a value is coded.
struct CandidateContext {
  std::uint32_t slot = 0;                   // the position in a record, hashed
  std::array<std::uint32_t, 3> contexts{};  // in which particular values are likely
  std::uint32_t origin = 0;                 // the last two contexts see a value relative to this
};

// Asks of each distinct candidate in turn whether it is the value. What decides is which predictors
// agree on it, and how they fared lately.
class CandidateCoder {
 public:
  CandidateCoder(Mixer& mixer, ModelId model) : mixer_(mixer), model_(model) {}

  // kNone if no candidate is right. Candidates from `limit` up are passed over. At most 32
  // candidates.
  std::uint32_t Code(std::span<const std::uint32_t> candidates, std::uint32_t limit,
                     const CandidateContext& candidate_context, std::uint32_t actual);

  // The predictors that were right last time, one bit each.
  std::uint32_t last_correct() const { return last_correct_; }

 private:
  std::uint32_t RecordOutcome(std::uint32_t value, std::uint32_t predictors, std::uint32_t slot);

  Mixer& mixer_;
  ModelId model_;
  std::uint32_t last_correct_ = 0;
  std::array<std::uint32_t, 256> last_correct_by_slot_{};
  std::array<std::uint32_t, 2> hits_{};  // of the first two predictors: a bit for each time
};

}  // namespace ifcrev::history
