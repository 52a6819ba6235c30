// Whole numbers that have more digits than a double holds, as the ids of databases do.
#pragma once

#include <string>
#include <string_view>

namespace ifcrev::step {

// Up to here, every whole number is a double.
inline constexpr double kLargestExactInteger = 0x1p53;

// The sign and digits of a whole number that is written out in 16 digits or more, with or without
// a point: "-12345678901234567" for "-012345678901234567.0". Empty for any other text.
std::string LargeIntegerDigits(std::string_view spelling);

// Whether `number` has exactly these digits.
bool HasDigits(double number, std::string_view digits);

}  // namespace ifcrev::step
