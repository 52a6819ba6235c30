#include "history/codec/candidate_coder.h"

namespace ifcrev::history {

std::uint32_t Chooser::Code(std::span<const std::uint32_t> guesses, std::uint32_t limit,
                            const Setting& setting, std::uint32_t actual) {
  const std::uint32_t slot_winners = winners_by_slot_[setting.slot % winners_by_slot_.size()];
  std::uint32_t asked = 0;
  std::uint32_t refused = 0;
  for (std::size_t first = 0; first < guesses.size(); ++first) {
    const std::uint32_t guess = guesses[first];
    if (guess >= limit || (asked >> first & 1) != 0) continue;
    std::uint32_t voters = 0;
    for (std::size_t i = first; i < guesses.size(); ++i) {
      voters |= static_cast<std::uint32_t>(guesses[i] == guess) << i;
    }
    asked |= voters;
    const std::uint32_t relative = guess - setting.origin;
    const std::uint32_t later = std::min(refused++, 2U);
    const bool right =
        mixer_.Flag(topic_, std::min<std::uint32_t>(first, 12) * 2 + (later > 0),
                    {Context(voters, later), Context(voters, later, setting.slot),
                     Context(first, winners_, later), Context(first, slot_winners, setting.slot),
                     Context(voters & 15, later, hits_[0] & 63, hits_[1] & 63),
                     Context(guess, setting.contexts[0]), Context(relative, setting.contexts[1]),
                     Context(relative, setting.contexts[2])},
                    guess == actual);
    if (right) return Settle(guess, voters, setting.slot);
  }
  return Settle(kNone, 0, setting.slot);
}

std::uint32_t Chooser::Settle(std::uint32_t value, std::uint32_t voters, std::uint32_t slot) {
  winners_ = voters;
  winners_by_slot_[slot % winners_by_slot_.size()] = voters;
  hits_ = {hits_[0] << 1 | (voters & 1), hits_[1] << 1 | (voters >> 1 & 1)};
  return value;
}

}  // namespace ifcrev::history
