#include "step/number.h"

#include <fast_float/fast_float.h>

#include <charconv>
#include <limits>
#include <string_view>

#include "absl/numeric/int128.h"
#include "base/assert.h"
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

// 1 / 10^n is `mantissa` / 2^shift, rounded down. The mantissa's top bit is set.
struct Reciprocal {
  std::uint64_t mantissa;
  int shift;
};

constexpr auto kReciprocals = [] {
  std::array<Reciprocal, kMostDecimals + 1> reciprocals{};
  for (std::size_t n = 0; n < reciprocals.size(); ++n) {
    const std::uint64_t divisor = kPowersOfTen[n];
    Reciprocal& quotient = reciprocals[n];
    quotient.mantissa = 1 / divisor;
    for (std::uint64_t rest = 1 % divisor; quotient.mantissa >> 63 == 0; ++quotient.shift) {
      quotient.mantissa = 2 * quotient.mantissa + 2 * rest / divisor;
      rest = 2 * rest % divisor;
    }
  }
  return reciprocals;
}();

}  // namespace

// Multiplying by the reciprocal gives the quotient's first 62 or 63 bits, too low by less than 2.
// Rounding never reverses an order, so if both ends of that range round to one double, the
// quotient does too.
bool NearestDouble(std::uint64_t digits, int decimals, double& value) {
  IFCREV_ASSERT(digits != 0 && decimals >= 0 && decimals <= kMostDecimals);
  const int zeros = std::countl_zero(digits);
  const Reciprocal& reciprocal = kReciprocals[decimals];
  const auto low = static_cast<std::int64_t>(
      absl::Uint128High64(absl::uint128(digits << zeros) * reciprocal.mantissa) >> 1);
  const auto rounded = static_cast<double>(low);
  constexpr int kExponentBias = 1023;
  const std::uint64_t exponent = kExponentBias + 65 - zeros - reciprocal.shift;
  value = rounded * std::bit_cast<double>(exponent << 52);
  return rounded == static_cast<double>(low + 2);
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
