#include "model/customary_units.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "base/strings.h"

namespace ifcrev::model {
namespace {

struct CustomaryUnit {
  std::string_view si;
  std::string_view word;  // one that its usual names contain
  double factor;
};

constexpr double kPoundForce = 4.4482216152605;

// The first that fits is taken, so 0.3048 is the international foot.
constexpr auto kCustomaryUnits = std::to_array<CustomaryUnit>({
    {"rad", "DEG", std::numbers::pi / 180},
    {"rad", "GON", std::numbers::pi / 200},
    {"m", "INCH", 0.0254},
    {"m", "FOOT", 0.3048},
    {"m", "SURVEY", 1200.0 / 3937},
    {"m", "YARD", 0.9144},
    {"m", "MILE", 1609.344},
    {"m2", "INCH", 0.00064516},
    {"m2", "FOOT", 0.09290304},
    {"m2", "YARD", 0.83612736},
    {"m2", "ACRE", 4046.8564224},
    {"m2", "MILE", 2589988.110336},
    {"m3", "INCH", 1.6387064e-5},
    {"m3", "FOOT", 0.028316846592},
    {"m3", "YARD", 0.764554857984},
    {"m3", "GALLON", 0.003785411784},
    {"m3", "GALLON", 0.00454609},
    {"m3", "PINT", 0.000473176473},
    {"m3", "PINT", 0.00056826125},
    {"kg", "OUNCE", 0.028349523125},
    {"kg", "POUND", 0.45359237},
    {"kg", "TON", 907.18474},
    {"kg", "TON", 1016.0469088},
    {"N", "POUND", kPoundForce},
    {"N", "KIP", 1000 * kPoundForce},
    {"Pa", "PSI", kPoundForce / 0.00064516},
    {"Pa", "KSI", 1000 * kPoundForce / 0.00064516},
    {"J", "BTU", 1055.05585262},
});

bool IsRoundingOf(double factor, double exact, int fewest_digits) {
  // From eight digits on, cutting them off and single precision count too.
  if (std::abs(factor - exact) <= 1e-7 * exact) return true;
  for (int digits = fewest_digits; digits < 8; ++digits) {
    const double last_place = std::pow(10.0, std::floor(std::log10(exact)) + 1 - digits);
    if (std::abs(factor - std::round(exact / last_place) * last_place) <= 1e-12 * exact)
      return true;
  }
  return false;
}

}  // namespace

void MakeFactorExact(std::string_view name, Scale& scale) {
  const std::string capitals = Capitals(name);
  for (const CustomaryUnit& unit : kCustomaryUnits) {
    if (unit.si != scale.si) continue;
    const bool named = capitals.find(unit.word) != std::string::npos;
    if (!IsRoundingOf(scale.factor, unit.factor, named ? 3 : 4)) continue;
    scale.factor = unit.factor;
    return;
  }
}

bool IsFahrenheit(std::string_view name, double factor, double offset) {
  const auto is_about = [](double a, double b) { return std::abs(a - b) < 1e-3 * b; };
  if (!is_about(factor, 1.8) && !is_about(factor, 5.0 / 9)) return false;
  // IFC2X3 has no offsets.
  if (offset == 0) return Capitals(name).find("FAHRENHEIT") != std::string::npos;
  // From the zero of the kelvin or of the degree Celsius, in the degrees of either scale.
  constexpr std::array kOffsets = {459.67, 459.67 / 1.8, 32.0, 32 / 1.8};
  return std::any_of(kOffsets.begin(), kOffsets.end(),
                     [&](double known) { return is_about(std::abs(offset), known); });
}

}  // namespace ifcrev::model
