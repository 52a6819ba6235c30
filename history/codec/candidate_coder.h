// Codes a value as one of several guesses.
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
// that gives a poor guess and nothing worse.
class Recall {
 public:
  using Values = std::array<std::uint32_t, 4>;

  explicit Recall(std::uint64_t contexts)
      : values_(TableSize(contexts, 10, 22), {kNone, kNone, kNone, kNone}) {}

  Values& operator[](std::uint32_t context) { return values_[context & (values_.size() - 1)]; }

 private:
  std::vector<Values> values_;
};

// Puts `value` first, and returns what fell off the end, or kNone.
inline std::uint32_t Promote(Recall::Values& values, std::uint32_t value) {
  std::uint32_t moving = value;
  for (std::uint32_t& place : values) {
    std::swap(place, moving);
    if (moving == value) return kNone;
  }
  return moving;
}

// Where a choice is made.
struct Setting {
  std::uint32_t slot = 0;                   // the place in a record
  std::array<std::uint32_t, 3> contexts{};  // in which particular values are likely
  std::uint32_t origin = 0;                 // the last two contexts see a value relative to this
};

// Asks of each distinct guess in turn whether it is the value. What decides is which guessers
// agree on it, and how they fared lately.
class Chooser {
 public:
  Chooser(Mixer& mixer, Topic topic) : mixer_(mixer), topic_(topic) {}

  // kNone if no guess is right. Guesses from `limit` up are passed over. At most 32 guesses.
  std::uint32_t Code(std::span<const std::uint32_t> guesses, std::uint32_t limit,
                     const Setting& setting, std::uint32_t actual);

  // The guessers that were right last time, one bit each.
  std::uint32_t winners() const { return winners_; }

 private:
  std::uint32_t Settle(std::uint32_t value, std::uint32_t voters, std::uint32_t slot);

  Mixer& mixer_;
  Topic topic_;
  std::uint32_t winners_ = 0;
  std::array<std::uint32_t, 256> winners_by_slot_{};
  std::array<std::uint32_t, 2> hits_{};  // of the first two guessers: a bit for each time
};

}  // namespace ifcrev::history
