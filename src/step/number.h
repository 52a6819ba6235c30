// Reads numbers in every spelling that exporters use.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace ifcrev::step {

struct Number {
  double real = 0;  // the nearest double
  bool is_integer = false;
  std::int64_t integer = 0;  // if is_integer
};

inline constexpr std::array<std::uint64_t, 20> kPowersOfTen = [] {
  std::array<std::uint64_t, 20> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

// Appends a run of digits to `value`, eight at a time, and gives its end. Overflow wraps.
[[gnu::always_inline]] inline const char* ReadDigits(const char* text, std::uint64_t& value) {
  static_assert(std::endian::native == std::endian::little);
  for (;;) {
    std::uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    word ^= 0x3030303030303030;
    // A carry out of a byte that is no digit spoils only the bytes after it.
    const std::uint64_t others = ((word + 0x7676767676767676) | word) & 0x8080808080808080;
    const int count = std::countr_zero(others) / 8;
    if (count == 0) return text;
    word <<= 64 - 8 * count;
    word = (word * 10 + (word >> 8)) & 0x00ff00ff00ff00ff;
    word = (word * 100 + (word >> 16)) & 0x0000ffff0000ffff;
    word = (word * 10000 + (word >> 32)) & 0xffffffff;
    value = value * kPowersOfTen[count] + word;
    if (count < 8) return text + count;
    text += 8;
  }
}

// What ReadNumber leaves: exponents, more than 19 digits, NaN and infinity.
const char* ReadUnusualNumber(const char* text, Number& number);

inline constexpr int kMostDecimals = 18;

// The double nearest to digits / 10^decimals, or false if that is too near the middle between two
// doubles to tell. `digits` must not be 0, and `decimals` at most kMostDecimals.
bool NearestDouble(std::uint64_t digits, int decimals, double& value);

// Gives the end of the number at `text`, or null if there is none.
[[gnu::always_inline]] inline const char* ReadNumberInline(const char* text, Number& number) {
  const bool negative = *text == '-';
  const char* const first = text + negative;
  std::uint64_t digits = 0;
  // Most reals have one digit before the point.
  const bool one_digit = first[1] == '.' && static_cast<unsigned char>(*first - '0') < 10;
  if (one_digit) digits = *first - '0';
  const char* const point = one_digit ? first + 1 : ReadDigits(first, digits);
  const char* const end = *point == '.' ? ReadDigits(point + 1, digits) : point;
  if (point == first || point - first > 18 || end - first > 20 || (*end != ',' && *end != ')')) {
    return ReadUnusualNumber(text, number);
  }
  number.is_integer = end == point;
  if (number.is_integer) {
    number.integer =
        negative ? -static_cast<std::int64_t>(digits) : static_cast<std::int64_t>(digits);
    number.real = static_cast<double>(number.integer);
    return end;
  }
  const int decimals = static_cast<int>(end - point - 1);
  if (digits <= std::uint64_t{1} << 53) {
    // Both operands are exact, so the quotient is correctly rounded.
    number.real = static_cast<double>(static_cast<std::int64_t>(digits)) /
                  static_cast<double>(static_cast<std::int64_t>(kPowersOfTen[decimals]));
  } else if (!NearestDouble(digits, decimals, number.real)) {
    return ReadUnusualNumber(text, number);
  }
  number.real = negative ? -number.real : number.real;
  return end;
}

// The same as a call, for all but the scanner's inner loop.
const char* ReadNumber(const char* text, Number& number);

}  // namespace ifcrev::step
