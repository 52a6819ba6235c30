#include "model/dimensions.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <optional>

#include "absl/strings/str_split.h"
#include "base/strings.h"

namespace ifcrev::model {
namespace {

// Of the metre, kilogram, second, ampere, kelvin, mole and candela.
using Exponents = std::array<std::int64_t, 7>;

struct SiDimensions {
  std::string_view symbol;
  Exponents exponents;
};

constexpr auto kSiDimensions = std::to_array<SiDimensions>({
    {"m", {1}},
    {"kg", {0, 1}},
    {"s", {0, 0, 1}},
    {"A", {0, 0, 0, 1}},
    {"K", {0, 0, 0, 0, 1}},
    {"mol", {0, 0, 0, 0, 0, 1}},
    {"cd", {0, 0, 0, 0, 0, 0, 1}},
    {"rad", {}},
    {"sr", {}},
    {"Hz", {0, 0, -1}},
    {"Bq", {0, 0, -1}},
    {"N", {1, 1, -2}},
    {"Pa", {-1, 1, -2}},
    {"J", {2, 1, -2}},
    {"W", {2, 1, -3}},
    {"Gy", {2, 0, -2}},
    {"Sv", {2, 0, -2}},
    {"C", {0, 0, 1, 1}},
    {"V", {2, 1, -3, -1}},
    {"F", {-2, -1, 4, 2}},
    {"ohm", {2, 1, -3, -2}},
    {"S", {-2, -1, 3, 2}},
    {"Wb", {2, 1, -2, -1}},
    {"T", {0, 1, -2, -1}},
    {"H", {2, 1, -2, -2}},
    {"lm", {0, 0, 0, 0, 0, 0, 1}},
    {"lx", {-2, 0, 0, 0, 0, 0, 1}},
});

// Takes the number that follows the first of `marks` off the term, or gives 1.
std::int64_t TakePower(std::string_view& term, std::string_view marks) {
  const std::size_t start = std::min(term.find_first_of(marks), term.size());
  const std::string_view number =
      term.substr(term.substr(start).starts_with('^') ? start + 1 : start);
  std::int8_t power = 1;
  const auto [end, error] = std::from_chars(number.data(), number.data() + number.size(), power);
  if (error != std::errc() || end != number.data() + number.size()) return 1;
  term = term.substr(0, start);
  return power;
}

// Adds the terms of a product such as "kg.m2^-1". False if one is no SI unit.
bool AddTerms(std::string_view product, int sign, Exponents& sum) {
  for (const absl::string_view part :
       absl::StrSplit(ToAbsl(product), absl::ByAnyChar("./()"), absl::SkipEmpty())) {
    std::string_view term(part.data(), part.size());
    if (term == "1") continue;
    std::int64_t power = sign * TakePower(term, "^");
    power *= TakePower(term, "23456");
    const auto unit = std::find_if(kSiDimensions.begin(), kSiDimensions.end(),
                                   [&](const SiDimensions& known) { return known.symbol == term; });
    if (unit == kSiDimensions.end()) return false;
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += power * unit->exponents[i];
  }
  return true;
}

std::optional<Exponents> ExponentsOf(std::string_view si) {
  const std::size_t slash = std::min(si.find('/'), si.size());
  Exponents sum{};
  if (!AddTerms(si.substr(0, slash), 1, sum) || !AddTerms(si.substr(slash), -1, sum))
    return std::nullopt;
  return sum;
}

}  // namespace

bool SameDimensions(std::string_view a, std::string_view b) {
  if (a == b) return true;
  const std::optional<Exponents> exponents = ExponentsOf(a);
  // The radian and the steradian are told apart by name alone.
  return exponents && exponents != Exponents{} && exponents == ExponentsOf(b);
}

}  // namespace ifcrev::model
