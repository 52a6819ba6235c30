#include "history/codec/literal_coder.h"

#include <algorithm>
#include <bit>

#include "base/assert.h"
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

// Each separator is coded with one byte, its Kind, that the text does not have.
LiteralCoder::LiteralCoder(Mixer& mixer, std::uint64_t size)
    : mixer_(mixer), next_chars_(size), characters_left_(2 * size + 2) {}

std::string LiteralCoder::Code(Kind kind, std::uint32_t slot, const PredictedWords& predictions,
                               std::string_view actual) {
  IFCREV_ASSERT(kind == Kind::kReal || kind == Kind::kGlobalId || kind == Kind::kText);
  return kind == Kind::kReal ? SignedReal(slot, predictions, actual)
                             : Characters(kind, LiteralContext(slot, predictions), actual);
}

// Mirrored geometry repeats a number with the other sign, so the sign comes last and on its own.
std::string LiteralCoder::SignedReal(std::uint32_t slot, PredictedWords predictions,
                                     std::string_view actual) {
  std::array<std::uint32_t, 4> signs{};
  for (std::size_t i = 0; i < predictions.size(); ++i) {
    signs[i] = predictions[i].empty() ? 0 : predictions[i].starts_with('-') ? 2 : 4;
    predictions[i] = WithoutSign(predictions[i]);
  }
  const std::string digits =
      Characters(Kind::kReal, LiteralContext(slot, predictions), WithoutSign(actual));
  last_series_length_ = series_length_;
  for (std::size_t i = 0; i < predictions.size(); ++i) signs[i] += predictions[i] == digits;
  Prefix magnitude;
  for (const char digit : digits) magnitude.Add(digit);
  const bool negative = mixer_.Flag(ModelId::kSign, 0,
                                    {Context(signs[kFromSource], signs[kFromMatch]),
                                     Context(signs[kFromSlot], signs[kFromSeries], slot),
                                     Context(signs[0], signs[1], signs[2], signs[3]),
                                     Context(magnitude.whole, slot), magnitude.whole},
                                    actual.starts_with('-'));
  return negative ? "-" + digits : digits;
}

std::string LiteralCoder::Characters(Kind kind, LiteralContext word, std::string_view actual) {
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

int LiteralCoder::RealCharacter(const LiteralContext& word, int actual) {
  constexpr int kFloatDigits = 7;
  const Digits digits = DigitsOf(word.text());
  const int length = static_cast<int>(word.LengthUpTo(64));
  const int significant = digits.significant;
  const NextCharTable::Entry entry = next_chars_.After(word.prefix().whole);
  const char float_digit = significant >= kFloatDigits ? NextDigitOfFloat(digits) : '\0';
  const auto hint_from = [&](int prediction) {
    return Hint{RealSymbol(word.Expected(prediction)),
                Context(word.prefix_matches() >> prediction & 1, word.HitHistory(prediction) & 7,
                        significant / 4)};
  };
  const std::uint32_t prefix_matches = length > 0 ? word.prefix_matches() : 0;
  const std::uint32_t symbol = mixer_.Symbol(
      ModelId::kReal, 2 * prefix_matches + (entry.confidence > 0),
      {Context(word.prefix().whole, word.slot()),
       Context(entry.character, entry.confidence, significant),
       Context(word.prefix().Last(4), significant > 12),
       Context(word.NearContext(kFromSource), significant, digits.has_point, digits.has_exponent),
       Context(word.NearContext(kFromMatch), std::min(length, 4)),
       Context(word.NearContext(kFromSlot), digits.decimals, word.slot()),
       Context(word.NearContext(kFromSeries), digits.decimals, word.slot()),
       Context(word.NearContext(kFromSeries), std::clamp(last_series_length_ - length, -2, 2))},
      4, RealSymbol(actual),
      {{entry.confidence > 0 ? RealSymbol(entry.character) : kNone,
        Context(entry.confidence, significant, prefix_matches & 3)},
       {float_digit != 0 ? RealSymbol(float_digit) : kNone,
        Context(significant, float_history_ & 3)},
       hint_from(kFromSource),
       hint_from(kFromMatch)});
  if (word.NearContext(kFromSeries) != 0) series_length_ = length;
  if (significant == kFloatDigits + 4) float_history_ = float_history_ << 1 | (float_digit != 0);
  return CharacterAt(kRealAlphabet, symbol);
}

// Most GlobalIds are random but for a few fixed bits; others count up from an earlier one.
int LiteralCoder::GlobalIdCharacter(const LiteralContext& word, int actual) {
  IFCREV_ASSERT(word.text().size() <= kGlobalIdLength);
  const std::size_t index = word.text().size();
  if (index == kGlobalIdLength) return kEndOfWord;
  const auto hint_from = [&](int prediction) {
    const std::uint32_t hits = word.HitHistory(prediction) & 7;
    const bool usable = index < 2 || hits != 0 || sequential_ids_;
    return Hint{usable ? GlobalIdSymbol(word.Expected(prediction)) : kNone,
                Context(index, hits, sequential_ids_)};
  };
  const NextCharTable::Entry entry = next_chars_.After(word.prefix().whole);
  const std::uint32_t symbol = mixer_.Symbol(
      ModelId::kGlobalId, index,
      {Context(index, sequential_ids_), Context(index, word.NearContext(kFromSeries))},
      index == 0 ? 2 : 6, GlobalIdSymbol(actual),
      {{index > 1 && entry.confidence > 0 ? GlobalIdSymbol(entry.character) : kNone,
        Context(word.LengthUpTo(6), entry.confidence)},
       hint_from(kFromSource),
       hint_from(kFromSlot),
       hint_from(kFromSeries)});
  if (index + 1 == kGlobalIdLength) {
    sequential_ids_ = std::popcount(word.HitHistory(kFromSlot) | word.HitHistory(kFromSeries)) > 8;
  }
  return kGlobalIdAlphabet[symbol];
}

// The end is coded as a zero byte and a flag.
int LiteralCoder::TextCharacter(const LiteralContext& word, int actual) {
  const Prefix& prefix = word.prefix();
  const auto after = [&](std::uint32_t context, std::size_t length) {
    const NextCharTable::Entry entry = next_chars_.After(context);
    return Hint{entry.confidence > 0 ? entry.character : kNone,
                Context(entry.confidence, word.LengthUpTo(length))};
  };
  const auto after_last = [&](int order) { return after(prefix.Last(order), order); };
  const auto hint_from = [&](int prediction) {
    const int expected = word.Expected(prediction);
    return Hint{static_cast<std::uint32_t>(std::max(expected, 0)),
                Context(word.prefix_matches() >> prediction & 1, word.HitHistory(prediction) & 15,
                        expected == kEndOfWord, word.LengthUpTo(2))};
  };
  const Hint by_prefix = after(prefix.whole, 12);
  const bool follows_source =
      !word.text().empty() && (word.prefix_matches() >> kFromSource & 1) != 0;
  const std::uint32_t symbol =
      mixer_.Symbol(ModelId::kText, 2 * follows_source + (by_prefix.symbol != kNone),
                    {Context(prefix.whole, word.slot()), 0, prefix.Last(1), prefix.Last(2),
                     Context(word.NearContext(kFromSlot), word.slot())},
                    8, std::max(actual, 0),
                    {by_prefix, after_last(NextCharTable::kOrders[0]),
                     after_last(NextCharTable::kOrders[1]), after_last(NextCharTable::kOrders[2]),
                     hint_from(kFromSource), hint_from(kFromMatch), hint_from(kFromSlot)});
  const bool ends =
      symbol == 0 &&
      mixer_.Flag(ModelId::kText, 4, {prefix.Last(1), Context(word.slot())}, actual == kEndOfWord);
  return ends ? kEndOfWord : static_cast<int>(symbol);
}

}  // namespace ifcrev::history
