#include "history/codec/decimal.h"

#include <bit>
#include <cstdlib>

#include "absl/strings/str_cat.h"
#include "base/assert.h"

namespace ifcrev::history {
namespace {

constexpr int kMaxDigits = 18;
constexpr int kFixedDecimals = 9;

std::int64_t PowerOfTen(int exponent) {
  IFCREV_ASSERT(exponent <= kMaxDigits);
  std::int64_t power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

}  // namespace

Digits DigitsOf(std::string_view real) {
  Digits digits{.negative = real.starts_with('-')};
  for (const char c : real) {
    digits.has_point |= c == '.';
    digits.has_exponent |= c == 'E' || c == 'e';
    if (digits.has_exponent || digits.significant == kMaxDigits || digits.decimals == kMaxDigits) {
      break;
    }
    if (c < '0' || c > '9') continue;
    digits.scaled = digits.scaled * 10 + (c - '0');
    digits.significant += digits.scaled != 0;
    digits.decimals += digits.has_point;
  }
  return digits;
}

std::int64_t FixedPoint(std::string_view real) {
  constexpr int kMaxWholeDigits = 8;
  const Digits digits = DigitsOf(real);
  if (digits.has_exponent || digits.significant - digits.decimals > kMaxWholeDigits) return 0;
  const std::int64_t magnitude = digits.scaled / PowerOfTen(digits.decimals - kFixedDecimals) *
                                 PowerOfTen(kFixedDecimals - digits.decimals);
  return digits.negative ? -magnitude : magnitude;
}

char NextDigitOfFloat(const Digits& digits) {
  constexpr int kMantissaBits = 24;
  if (!digits.has_point || digits.has_exponent || digits.scaled == 0) return 0;
  const __uint128_t scaled = digits.scaled;
  const __uint128_t scale = PowerOfTen(digits.decimals);
  // Floats of this magnitude are the multiples of 2^-shift.
  int shift = kMantissaBits + std::countl_zero(static_cast<std::uint64_t>(scaled)) -
              std::countl_zero(static_cast<std::uint64_t>(scale));
  if (shift < 1 || shift > 60) return 0;
  if ((scaled << shift) >= (scale << kMantissaBits)) --shift;
  const __uint128_t mantissa = ((scaled << shift) + scale - 1) / scale;
  const __uint128_t next = (mantissa * scale * 10 >> shift) - scaled * 10;
  return next < 10 ? static_cast<char>('0' + next) : '\0';
}

std::string Extrapolate(const std::array<std::string_view, 4>& latest) {
  std::array<std::int64_t, 4> x{};
  for (std::size_t i = 0; i < x.size(); ++i) x[i] = FixedPoint(latest[i]);
  const std::int64_t second_difference = x[0] - 2 * x[1] + x[2];
  const std::int64_t earlier_second_difference = x[1] - 2 * x[2] + x[3];
  const bool quadratic =
      std::abs(second_difference - earlier_second_difference) * 2 < std::abs(second_difference);
  const std::int64_t next = 2 * x[0] - x[1] + (quadratic ? second_difference : 0);
  const std::int64_t one = PowerOfTen(kFixedDecimals);
  return absl::StrCat(next < 0 ? "-" : "", std::abs(next) / one, ".",
                      absl::Dec(std::abs(next) % one, absl::kZeroPad9));
}

}  // namespace ifcrev::history
