#include "history/codec/literal_coder.h"

#include <algorithm>
#include <bit>

#include "history/codec/decimal.h"
#include "history/codec/document.h"

namespace ifcrev::history {
namespace {

// The end of a real is the symbol after its alphabet.
std::uint32_t RealSymbol(int character) {
  return std::min(kRealAlphabet.find(static_cast<char>(character)), kRealAlphabet.size());
}

std::uint32_t GlobalIdSymbol(int character) { return GlobalIdDigit(static_cast<char>(character)); }

}  // namespace

// Each glue is spelled with one character that the text does not have.
Speller::Speller(Mixer& mixer, std::uint64_t size)
    : mixer_(mixer), sequels_(size), characters_left_(2 * size + 2) {}

std::string Speller::Code(Kind kind, std::uint32_t slot, const Likenesses& likenesses,
                          std::string_view actual) {
  return kind == Kind::kReal ? SignedReal(slot, likenesses, actual)
                             : Characters(kind, Spelling(slot, likenesses), actual);
}

// Mirrored geometry repeats a number with the other sign, so the sign comes last and on its own.
std::string Speller::SignedReal(std::uint32_t slot, Likenesses likenesses,
                                std::string_view actual) {
  std::array<std::uint32_t, 4> signs{};
  for (std::size_t i = 0; i < likenesses.size(); ++i) {
    signs[i] = likenesses[i].empty() ? 0 : likenesses[i].starts_with('-') ? 2 : 4;
    likenesses[i] = WithoutSign(likenesses[i]);
  }
  const std::string digits =
      Characters(Kind::kReal, Spelling(slot, likenesses), WithoutSign(actual));
  last_reach_ = reach_;
  for (std::size_t i = 0; i < likenesses.size(); ++i) signs[i] += likenesses[i] == digits;
  Prefix magnitude;
  for (const char digit : digits) magnitude.Add(digit);
  const bool negative = mixer_.Flag(Topic::kSign, 0,
                                    {Context(signs[kLikeSource], signs[kLikeEcho]),
                                     Context(signs[kLikeSlot], signs[kLikeSeries], slot),
                                     Context(signs[0], signs[1], signs[2], signs[3]),
                                     Context(magnitude.whole, slot), magnitude.whole},
                                    actual.starts_with('-'));
  return negative ? "-" + digits : digits;
}

std::string Speller::Characters(Kind kind, Spelling word, std::string_view actual) {
  for (; characters_left_ > 0 && !mixer_.exhausted(); --characters_left_) {
    int next = CharacterAt(actual, word.text().size());
    next = kind == Kind::kReal       ? RealCharacter(word, next)
           : kind == Kind::kGlobalId ? GlobalIdCharacter(word, next)
                                     : TextCharacter(word, next);
    if (next == kEndOfWord) break;
    word.Add(next);
  }
  Learn(word.text());
  return word.text();
}

int Speller::RealCharacter(const Spelling& word, int actual) {
  constexpr int kDigitsOfSingle = 7;
  const Digits digits = DigitsOf(word.text());
  const int length = static_cast<int>(word.LengthUpTo(64));
  const int significant = digits.significant;
  const Sequels::Sequel sequel = sequels_.After(word.prefix().whole);
  const char single = significant >= kDigitsOfSingle ? NextDigitOfSingle(digits) : '\0';
  const auto like = [&](int likeness) {
    return Hint{
        RealSymbol(word.Expected(likeness)),
        Context(word.agreeing() >> likeness & 1, word.Lately(likeness) & 7, significant / 4)};
  };
  const std::uint32_t agreeing = length > 0 ? word.agreeing() : 0;
  const std::uint32_t symbol = mixer_.Symbol(
      Topic::kReal, 2 * agreeing + (sequel.sureness > 0),
      {Context(word.prefix().whole, word.slot()),
       Context(sequel.character, sequel.sureness, significant),
       Context(word.prefix().Last(4), significant > 12),
       Context(word.Toward(kLikeSource), significant, digits.has_point, digits.has_exponent),
       Context(word.Toward(kLikeEcho), std::min(length, 4)),
       Context(word.Toward(kLikeSlot), digits.decimals, word.slot()),
       Context(word.Toward(kLikeSeries), digits.decimals, word.slot()),
       Context(word.Toward(kLikeSeries), std::clamp(last_reach_ - length, -2, 2))},
      4, RealSymbol(actual),
      {{sequel.sureness > 0 ? RealSymbol(sequel.character) : kNone,
        Context(sequel.sureness, significant, agreeing & 3)},
       {single != 0 ? RealSymbol(single) : kNone, Context(significant, singles_ & 3)},
       like(kLikeSource),
       like(kLikeEcho)});
  if (word.Toward(kLikeSeries) != 0) reach_ = length;
  if (significant == kDigitsOfSingle + 4) singles_ = singles_ << 1 | (single != 0);
  return CharacterAt(kRealAlphabet, symbol);
}

// Most GlobalIds are random but for a few fixed bits; others count up from an earlier one.
int Speller::GlobalIdCharacter(const Spelling& word, int actual) {
  const std::size_t index = word.text().size();
  if (index == kGlobalIdLength) return kEndOfWord;
  const auto like = [&](int likeness) {
    const std::uint32_t lately = word.Lately(likeness) & 7;
    const bool alike = index < 2 || lately != 0 || counting_;
    return Hint{alike ? GlobalIdSymbol(word.Expected(likeness)) : kNone,
                Context(index, lately, counting_)};
  };
  const Sequels::Sequel sequel = sequels_.After(word.prefix().whole);
  const std::uint32_t symbol =
      mixer_.Symbol(Topic::kGlobalId, index,
                    {Context(index, counting_), Context(index, word.Toward(kLikeSeries))},
                    index == 0 ? 2 : 6, GlobalIdSymbol(actual),
                    {{index > 1 && sequel.sureness > 0 ? GlobalIdSymbol(sequel.character) : kNone,
                      Context(word.LengthUpTo(6), sequel.sureness)},
                     like(kLikeSource),
                     like(kLikeSlot),
                     like(kLikeSeries)});
  if (index + 1 == kGlobalIdLength) {
    counting_ = std::popcount(word.Lately(kLikeSlot) | word.Lately(kLikeSeries)) > 8;
  }
  return kGlobalIdAlphabet[symbol];
}

// The end is coded as a zero byte and a flag.
int Speller::TextCharacter(const Spelling& word, int actual) {
  const Prefix& prefix = word.prefix();
  const auto after = [&](std::uint32_t context, std::size_t length) {
    const Sequels::Sequel sequel = sequels_.After(context);
    return Hint{sequel.sureness > 0 ? sequel.character : kNone,
                Context(sequel.sureness, word.LengthUpTo(length))};
  };
  const auto after_last = [&](int order) { return after(prefix.Last(order), order); };
  const auto like = [&](int likeness) {
    const int expected = word.Expected(likeness);
    return Hint{static_cast<std::uint32_t>(std::max(expected, 0)),
                Context(word.agreeing() >> likeness & 1, word.Lately(likeness) & 15,
                        expected == kEndOfWord, word.LengthUpTo(2))};
  };
  const Hint known = after(prefix.whole, 12);
  const bool follows_source = !word.text().empty() && (word.agreeing() >> kLikeSource & 1) != 0;
  const std::uint32_t symbol = mixer_.Symbol(
      Topic::kText, 2 * follows_source + (known.symbol != kNone),
      {Context(prefix.whole, word.slot()), 0, prefix.Last(1), prefix.Last(2),
       Context(word.Toward(kLikeSlot), word.slot())},
      8, std::max(actual, 0),
      {known, after_last(Sequels::kOrders[0]), after_last(Sequels::kOrders[1]),
       after_last(Sequels::kOrders[2]), like(kLikeSource), like(kLikeEcho), like(kLikeSlot)});
  const bool ends =
      symbol == 0 &&
      mixer_.Flag(Topic::kText, 4, {prefix.Last(1), Context(word.slot())}, actual == kEndOfWord);
  return ends ? kEndOfWord : static_cast<int>(symbol);
}

}  // namespace ifcrev::history
