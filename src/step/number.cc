#include "step/number.h"

#include <fast_float/fast_float.h>

#include <charconv>
#include <limits>
#include <string_view>

#include "base/strings.h"
#include "step/lexer.h"

namespace ifcrev::step {
namespace {

// NaN and infinity, unsigned, as C libraries print them: nan(ind), INF,
// Infinity, 1.#QNAN, 1.#INF00.
const char* ReadNonFinite(const char* text, double& value) {
  const bool windows = std::strncmp(text, "1.#", 3) == 0;
  if (windows) text += 3;
  const char* end = SkipName(text);
  if (end - text < 3 || end - text > 16) return nullptr;
  const std::string word = Capitals({text, static_cast<std::size_t>(end - text)});
  if (word == "INF" || word == "INFINITY" || (windows && word.starts_with("INF"))) {
    value = std::numeric_limits<double>::infinity();
  } else if (windows || word == "NAN" || word == "QNAN" || word == "SNAN") {
    value = std::numeric_limits<double>::quiet_NaN();
    if (*end == '(' && *SkipName(end + 1) == ')') end = SkipName(end + 1) + 1;
  } else {
    return nullptr;
  }
  // Writers that insist on a decimal point add one here too.
  return *end == '.' ? SkipName(end + 1) : end;
}

const char* SkipDigits(const char* text) {
  while (IsDigit(*text)) ++text;
  return text;
}

}  // namespace

bool NearestDouble(std::uint64_t digits, int exponent, double& value) {
  const auto nearest =
      fast_float::compute_float<fast_float::binary_format<double>>(exponent, digits);
  if (nearest.power2 < 0) return false;
  value =
      std::bit_cast<double>(nearest.mantissa | static_cast<std::uint64_t>(nearest.power2) << 52);
  return true;
}

const char* ReadNumber(const char* text, Number& number) { return ReadNumberInline(text, number); }

const char* ReadUnusualNumber(const char* text, Number& number) {
  const bool negative = *text == '-';
  const char* const first = negative || *text == '+' ? text + 1 : text;
  number.is_integer = false;
  const char* const point = SkipDigits(first);
  const char* end = *point == '.' ? SkipDigits(point + 1) : point;
  if (*end == '#' || (point == first && end <= point + 1)) {
    const bool may_be_word = (*first | 0x20) == 'n' || (*first | 0x20) == 'q' ||
                             (*first | 0x20) == 's' || (first[1] | 0x20) == 'n' || *first == '1';
    end = may_be_word ? ReadNonFinite(first, number.real) : nullptr;
  } else {
    if ((*end | 0x20) == 'e') {
      const char* power = end[1] == '-' || end[1] == '+' ? end + 2 : end + 1;
      if (IsDigit(*power)) end = SkipDigits(power);
    }
    // ".5E." and ".3D." are literals.
    if (point == first && (*end == '.' || IsNameCharacter(*end))) return nullptr;
    fast_float::from_chars(first, end, number.real);
    number.is_integer =
        end == point &&
        std::from_chars(negative ? text : first, end, number.integer).ec == std::errc();
  }
  if (negative) number.real = -number.real;
  return end;
}

}  // namespace ifcrev::step
