// Predicts the digits of a real number, in integer arithmetic: the same on every machine.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace ifcrev::history {

// What the start of a real number says.
struct Digits {
  bool negative = false;
  bool has_point = false;
  bool has_exponent = false;
  int significant = 0;      // digits from the first that is not 0, up to 18
  int decimals = 0;         // of the digits counted, those after the point, up to 18
  std::int64_t scaled = 0;  // the magnitude times 10^decimals
};

Digits DigitsOf(std::string_view real);

// The number in billionths; 0 if it has an exponent or is too large.
std::int64_t FixedPoint(std::string_view real);

// The character that comes next if the number is a 32-bit float printed in full, as many mesh
// coordinates are. 0 if no such float starts with these digits.
char NextDigitOfFloat(const Digits& digits);

// The number that continues a series, given latest first, along a line or a parabola.
std::string Extrapolate(const std::array<std::string_view, 4>& latest);

}  // namespace ifcrev::history
