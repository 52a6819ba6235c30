#include "history/codec/literal_context.h"

#include <cstdlib>

#include "base/assert.h"
#include "history/codec/field_lexer.h"
#include "history/codec/mixer.h"
#include "history/codec/preset_dictionary.h"

namespace ifcrev::history {

void Prefix::Add(std::uint8_t character) {
  whole = Context(whole, character);
  last_eight = last_eight << 8 | character;
}

std::uint32_t Prefix::Last(int count) const {
  IFCREV_ASSERT(count >= 1 && count <= 8);
  return Context(last_eight << (64 - 8 * count), count);
}

void LiteralContext::Add(std::uint8_t character) {
  for (int i = 0; i < static_cast<int>(predictions_.size()); ++i) {
    const int expected = Expected(i);
    hit_history_[i] = hit_history_[i] << 1 | (expected == character);
    if (expected != character) prefix_matches_ &= ~(1U << i);
    if (std::abs(difference_[i]) <= 1 && (character != '.' || expected != '.')) {
      difference_[i] = difference_[i] * 10 + expected - character;
    }
  }
  text_ += static_cast<char>(character);
  prefix_.Add(character);
}

std::uint32_t LiteralContext::NearContext(int prediction) const {
  return std::abs(difference_[prediction]) <= 1
             ? Context(Expected(prediction), difference_[prediction])
             : 0;
}

NextCharTable::NextCharTable(std::uint64_t size) : next_chars_(TableSize(size, 15, 23)) {
  for (std::string_view rest = PresetDictionary(); !rest.empty();) {
    const std::size_t end = rest.find_first_of(" \n");
    Learn(rest.substr(0, end));
    rest.remove_prefix(end + 1);
  }
}

void NextCharTable::Learn(std::string_view word) {
  const bool is_real = word.find_first_not_of(kRealAlphabet) == std::string_view::npos;
  const bool is_text = !is_real && !IsGlobalId(word);
  if (is_real) word = WithoutSign(word);
  Prefix prefix;
  for (std::size_t i = 0; i <= word.size(); ++i) {
    const auto next = static_cast<std::uint8_t>(std::max(CharacterAt(word, i), 0));
    Update(prefix.whole, next);
    if (is_text) {
      for (const int order : kOrders) Update(prefix.Last(order), next);
    }
    prefix.Add(next);
  }
}

NextCharTable::Entry NextCharTable::After(std::uint32_t context) const {
  const Entry entry = next_chars_[context & (next_chars_.size() - 1)];
  const auto check = static_cast<std::uint16_t>(context >> 16);
  return entry.check == check ? entry : Entry{.check = check};
}

void NextCharTable::Update(std::uint32_t context, std::uint8_t character) {
  Entry entry = After(context);
  const bool ambiguous =
      entry.confidence == 1 || (entry.confidence > 0 && entry.character != character);
  entry.confidence = ambiguous ? 1 : std::clamp(entry.confidence + 1, 2, 4);
  entry.character = character;
  next_chars_[context & (next_chars_.size() - 1)] = entry;
}

}  // namespace ifcrev::history
