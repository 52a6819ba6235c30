#include "history/codec/field_lexer.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "absl/strings/ascii.h"

namespace ifcrev::history {
namespace {

constexpr std::size_t kMaxInstanceDigits = 18;
constexpr std::size_t kMaxIntegerDigits = 9;

constexpr std::array<std::int8_t, 256> IndexOfAlphabet(std::string_view alphabet) {
  std::array<std::int8_t, 256> index{};
  index.fill(-1);
  for (std::size_t i = 0; i < alphabet.size(); ++i) {
    index[static_cast<unsigned char>(alphabet[i])] = static_cast<std::int8_t>(i);
  }
  return index;
}

constexpr auto kGlobalIdIndex = IndexOfAlphabet(kGlobalIdAlphabet);
constexpr auto kRealIndex = IndexOfAlphabet(kRealAlphabet);
constexpr auto kValueStartIndex = IndexOfAlphabet("#'\">-0123456789");

bool StartsNumeral(char c) { return absl::ascii_isdigit(c) || c == '-'; }

}  // namespace

int GlobalIdDigit(char c) { return kGlobalIdIndex[static_cast<unsigned char>(c)]; }

bool IsGlobalId(std::string_view text) {
  return text.size() == kGlobalIdLength && GlobalIdDigit(text[0]) < 4 &&
         std::all_of(text.begin(), text.end(), [](char c) { return GlobalIdDigit(c) >= 0; });
}

Lexeme Lexer::Next() {
  Lexeme found;
  while (next_ < text_.size()) {
    const char c = text_[next_];
    if (kValueStartIndex[static_cast<unsigned char>(c)] < 0) {
      ++next_;
      continue;
    }
    const bool has_value = c == '#'    ? StepNumber(found)
                           : c == '\'' ? Enclosed('\'', '\'', found)
                           : c == '>'  ? Enclosed('>', '<', found)
                           : c == '"'  ? DoubleQuoted(found)
                                       : Numeral(found);
    if (has_value) return found;
  }
  Take(Kind::kEnd, text_.size(), text_.size(), found);
  return found;
}

// `begin` itself if printing the number would not give the same digits.
std::size_t Lexer::CanonicalDigitsEnd(std::size_t begin) const {
  std::size_t end = begin;
  while (absl::ascii_isdigit(At(end))) ++end;
  const std::size_t digits = end - begin;
  return digits > kMaxInstanceDigits || (digits > 1 && text_[begin] == '0') ? begin : end;
}

// A value ends on its line, so that a stray quote spoils no more than that. 0 if it does not.
std::size_t Lexer::Closing(std::size_t begin, char opening, char closing) const {
  for (std::size_t i = begin; i < text_.size(); ++i) {
    if (text_[i] == closing) return i;
    if (text_[i] == opening || text_[i] == '\n') break;
  }
  return 0;
}

bool Lexer::StepNumber(Lexeme& found) {
  const std::size_t begin = ++next_;
  const std::size_t end = CanonicalDigitsEnd(begin);
  if (end == begin) return false;
  const bool defines = At(end) == '=' || (At(end) == ' ' && At(end + 1) == '=');
  return Take(defines ? Kind::kDefinition : Kind::kReference, begin, end, found);
}

bool Lexer::Numeral(Lexeme& found) {
  const std::size_t begin = next_++;
  const char before = At(begin - 1);
  if (absl::ascii_isalnum(before) || before == '_') return false;
  if (text_[begin] == '-' && !absl::ascii_isdigit(At(next_))) return false;
  std::size_t end = next_;
  while (kRealIndex[static_cast<unsigned char>(At(end))] >= 0) ++end;
  const bool integer = end - begin <= kMaxIntegerDigits && CanonicalDigitsEnd(begin) == end;
  return Take(integer ? Kind::kInteger : Kind::kReal, begin, end, found);
}

bool Lexer::DoubleQuoted(Lexeme& found) {
  const std::size_t quote = next_;
  const char before = At(quote - 1);
  const bool opens = std::string_view("=:[,{ ").find(before) != std::string_view::npos;
  const std::size_t closing = opens ? Closing(quote + 1, '"', '"') : 0;
  if (closing == 0 || At(closing + 1) == ':') {  // The key of a JSON member is part of a separator.
    next_ = std::max(quote, closing) + 1;
    return false;
  }
  if (At(quote + 1) == 'i' && closing > quote + 2 && CanonicalDigitsEnd(quote + 2) == closing) {
    const bool defines = text_.substr(0, quote).ends_with(" id=");
    return Take(defines ? Kind::kDefinition : Kind::kReference, quote + 2, closing, found);
  }
  return Enclosed('"', '"', found);
}

bool Lexer::Enclosed(char opening, char closing, Lexeme& found) {
  const bool is_xml = opening == '>' || At(next_ - 1) == '=';
  const std::size_t begin = ++next_;
  const std::size_t end = Closing(begin, opening, closing);
  if (end == 0) return false;
  const bool global_id = IsGlobalId(text_.substr(begin, end - begin));
  // XML encloses numbers, and lists of them, as it does text.
  if (is_xml && !global_id && (begin == end || StartsNumeral(text_[begin]))) return false;
  Take(global_id ? Kind::kGlobalId : Kind::kText, begin, end, found);
  ++next_;
  return true;
}

bool Lexer::Take(Kind kind, std::size_t begin, std::size_t end, Lexeme& found) {
  found.kind = kind;
  found.separator = text_.substr(separator_start_, begin - separator_start_);
  found.value = text_.substr(begin, end - begin);
  if (kind == Kind::kDefinition || kind == Kind::kReference || kind == Kind::kInteger) {
    std::from_chars(text_.data() + begin, text_.data() + end, found.number);
  }
  separator_start_ = next_ = end;
  return true;
}

}  // namespace ifcrev::history
