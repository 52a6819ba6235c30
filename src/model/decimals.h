// Tells a number that a person may have entered from one that arithmetic gave.
#pragma once

#include <cmath>
#include <optional>

namespace ifcrev::model {

// How many decimals the number has, if they are at most `most` and it has at most `most_digits`
// digits in all: 1 for 412000.4, 0 for 2700, and none for a third.
inline std::optional<int> FewDecimals(double number, int most, int most_digits = 12) {
  double scaled = std::abs(number);
  for (int decimals = 0; decimals <= most && scaled < std::pow(10.0, most_digits); ++decimals) {
    if (std::abs(scaled - std::round(scaled)) <= 1e-14 * scaled) return decimals;
    scaled *= 10;
  }
  return std::nullopt;
}

}  // namespace ifcrev::model
