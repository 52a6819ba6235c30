#include "history/codec/literal_context.h"

#include <cstdlib>

#include "history/codec/field_lexer.h"
#include "history/codec/mixer.h"
#include "history/codec/preset_dictionary.h"

namespace ifcrev::history {

void Prefix::Add(std::uint8_t character) {
  whole = Context(whole, character);
  last_eight = last_eight << 8 | character;
}

std::uint32_t Prefix::Last(int count) const {
  return Context(last_eight << (64 - 8 * count), count);
}

void Spelling::Add(std::uint8_t character) {
  for (int i = 0; i < static_cast<int>(likenesses_.size()); ++i) {
    const int expected = Expected(i);
    lately_[i] = lately_[i] << 1 | (expected == character);
    if (expected != character) agreeing_ &= ~(1U << i);
    if (std::abs(behind_[i]) <= 1 && (character != '.' || expected != '.')) {
      behind_[i] = behind_[i] * 10 + expected - character;
    }
  }
  text_ += static_cast<char>(character);
  prefix_.Add(character);
}

std::uint32_t Spelling::Toward(int likeness) const {
  return std::abs(behind_[likeness]) <= 1 ? Context(Expected(likeness), behind_[likeness]) : 0;
}

Sequels::Sequels(std::uint64_t size) : sequels_(TableSize(size, 15, 23)) {
  for (std::string_view rest = Primer(); !rest.empty();) {
    const std::size_t end = rest.find_first_of(" \n");
    Learn(rest.substr(0, end));
    rest.remove_prefix(end + 1);
  }
}

void Sequels::Learn(std::string_view word) {
  const bool is_real = word.find_first_not_of(kRealAlphabet) == std::string_view::npos;
  const bool is_prose = !is_real && !IsGlobalId(word);
  if (is_real) word = WithoutSign(word);
  Prefix prefix;
  for (std::size_t i = 0; i <= word.size(); ++i) {
    const auto next = static_cast<std::uint8_t>(std::max(CharacterAt(word, i), 0));
    Note(prefix.whole, next);
    if (is_prose) {
      for (const int order : kOrders) Note(prefix.Last(order), next);
    }
    prefix.Add(next);
  }
}

Sequels::Sequel Sequels::After(std::uint32_t context) const {
  const Sequel sequel = sequels_[context & (sequels_.size() - 1)];
  const auto check = static_cast<std::uint16_t>(context >> 16);
  return sequel.check == check ? sequel : Sequel{.check = check};
}

void Sequels::Note(std::uint32_t context, std::uint8_t character) {
  Sequel sequel = After(context);
  const bool parts = sequel.sureness == 1 || (sequel.sureness > 0 && sequel.character != character);
  sequel.sureness = parts ? 1 : std::clamp(sequel.sureness + 1, 2, 4);
  sequel.character = character;
  sequels_[context & (sequels_.size() - 1)] = sequel;
}

}  // namespace ifcrev::history
