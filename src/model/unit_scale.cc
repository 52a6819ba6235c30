#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "model/customary_units.h"
#include "model/units.h"

namespace ifcrev::model {
namespace {

struct SiPrefix {
  std::string_view name;
  std::string_view symbol;
  double factor;
};

constexpr auto kSiPrefixes = std::to_array<SiPrefix>({{"EXA", "E", 1e18},
                                                      {"PETA", "P", 1e15},
                                                      {"TERA", "T", 1e12},
                                                      {"GIGA", "G", 1e9},
                                                      {"MEGA", "M", 1e6},
                                                      {"KILO", "k", 1e3},
                                                      {"HECTO", "h", 1e2},
                                                      {"DECA", "da", 1e1},
                                                      {"DECI", "d", 1e-1},
                                                      {"CENTI", "c", 1e-2},
                                                      {"MILLI", "m", 1e-3},
                                                      {"MICRO", "µ", 1e-6},
                                                      {"NANO", "n", 1e-9},
                                                      {"PICO", "p", 1e-12},
                                                      {"FEMTO", "f", 1e-15},
                                                      {"ATTO", "a", 1e-18}});

// By IfcSIUnitName, or by the usual name of a conversion-based unit.
constexpr auto kUnitSymbols = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"AMPERE", "A"},        {"BECQUEREL", "Bq"},    {"CANDELA", "cd"},
     {"COULOMB", "C"},       {"CUBIC_METRE", "m3"},  {"DEGREE_CELSIUS", "°C"},
     {"FARAD", "F"},         {"GRAM", "g"},          {"GRAY", "Gy"},
     {"HENRY", "H"},         {"HERTZ", "Hz"},        {"JOULE", "J"},
     {"KELVIN", "K"},        {"LUMEN", "lm"},        {"LUX", "lx"},
     {"METRE", "m"},         {"MOLE", "mol"},        {"NEWTON", "N"},
     {"OHM", "ohm"},         {"PASCAL", "Pa"},       {"RADIAN", "rad"},
     {"SECOND", "s"},        {"SIEMENS", "S"},       {"SIEVERT", "Sv"},
     {"SQUARE_METRE", "m2"}, {"STERADIAN", "sr"},    {"TESLA", "T"},
     {"VOLT", "V"},          {"WATT", "W"},          {"WEBER", "Wb"},
     {"FOOT", "ft"},         {"INCH", "in"},         {"YARD", "yd"},
     {"SQUARE FOOT", "ft2"}, {"SQUARE INCH", "in2"}, {"CUBIC FOOT", "ft3"},
     {"CUBIC INCH", "in3"},  {"CUBIC YARD", "yd3"},  {"DEGREE", "°"},
     {"POUND", "lb"},        {"HOUR", "h"},          {"MINUTE", "min"}});

// Units refer to units; real chains are three long at most.
constexpr int kDeepestUnit = 6;
constexpr std::size_t kMostUnitElements = 8;

Scale ScaleAtDepth(step::Instance unit, int depth);

std::string UnitSymbol(const std::string& name) {
  const std::string capitals = absl::AsciiStrToUpper(name);
  for (const auto& [known, symbol] : kUnitSymbols) {
    if (known == capitals) return std::string(symbol);
  }
  return name;
}

Scale SiScale(step::Instance unit) {
  const std::string name = unit["Name"].literal();
  Scale scale = {.si = UnitSymbol(name), .symbol = UnitSymbol(name)};
  const std::string prefix_name = unit["Prefix"].literal();
  for (const SiPrefix& prefix : kSiPrefixes) {
    if (prefix.name != prefix_name) continue;
    scale.factor = std::pow(prefix.factor, name == "SQUARE_METRE"  ? 2
                                           : name == "CUBIC_METRE" ? 3
                                                                   : 1);
    scale.symbol = Cat(prefix.symbol, scale.symbol);
  }
  if (name == "GRAM") {
    scale.factor /= 1000;
    scale.si = "kg";
  } else if (name == "DEGREE_CELSIUS") {
    scale.offset = 273.15;
    scale.si = "K";
  }
  scale.kind = name == "METRE"    ? Scale::Kind::kLength
               : name == "RADIAN" ? Scale::Kind::kAngle
                                  : Scale::Kind::kOther;
  return scale;
}

Scale ConvertedScale(step::Instance unit, int depth) {
  const step::Instance conversion = unit.Follow("ConversionFactor");
  Scale scale = ScaleAtDepth(conversion.Follow("UnitComponent"), depth + 1);
  const std::string name = unit["Name"].text();
  const double factor = conversion["ValueComponent"].real(1);
  const double offset = unit["ConversionOffset"].real();
  if (scale.si == "K" && scale.factor == 1 && IsFahrenheit(name, factor, offset)) {
    scale.factor = 1 / 1.8;
    scale.offset = 459.67 / 1.8;
  } else {
    // The offset is in the unit itself, as in the standard's example.
    scale.factor *= factor;
    scale.offset -= offset * scale.factor;
    MakeFactorExact(name, scale);
  }
  scale.symbol = UnitSymbol(name);
  return scale;
}

// ISO 4217 has three capitals, but IFC4 allows any text.
std::string CurrencyCode(step::Parameter currency) {
  const std::string name = currency.text() + currency.literal();
  if (name == "€") return "EUR";
  return name.size() == 3 ? absl::AsciiStrToUpper(name) : name;
}

Scale DerivedScale(step::Instance unit, int depth) {
  std::vector<std::pair<std::int64_t, Scale>> parts;
  for (const step::Instance element : unit.FollowAll("Elements")) {
    if (parts.size() == kMostUnitElements) break;
    parts.emplace_back(element["Exponent"].integer(1),
                       ScaleAtDepth(element.Follow("Unit"), depth + 2));
  }
  std::sort(parts.begin(), parts.end(), [](const auto& a, const auto& b) {
    return a.first != b.first ? a.first > b.first : a.second.si < b.second.si;
  });
  Scale scale;
  for (const auto& [exponent, part] : parts) {
    scale.factor *= std::pow(part.factor, static_cast<double>(exponent));
    const std::string power = exponent == 1 ? "" : Cat("^", exponent);
    Append(scale.si, scale.si.empty() ? "" : ".", part.si, power);
    Append(scale.symbol, scale.symbol.empty() ? "" : ".", part.symbol, power);
  }
  return scale;
}

Scale ScaleAtDepth(step::Instance unit, int depth) {
  if (depth > kDeepestUnit) return {};
  if (unit.IsA("IfcSIUnit")) return SiScale(unit);
  if (unit.IsA("IfcConversionBasedUnit")) return ConvertedScale(unit, depth);
  if (unit.IsA("IfcDerivedUnit")) return DerivedScale(unit, depth);
  // Money, and units such as "pieces", convert to nothing else.
  const bool money = unit.IsA("IfcMonetaryUnit");
  const std::string symbol = money ? CurrencyCode(unit["Currency"]) : unit["Name"].text();
  return {
      .kind = money ? Scale::Kind::kMoney : Scale::Kind::kCounted, .si = symbol, .symbol = symbol};
}

}  // namespace

Scale ScaleOfUnit(step::Instance unit) {
  if (unit.holds_unreadable()) {
    const std::string symbol = unit.FirstUnreadable().UnreadableName();
    return {.si = symbol, .symbol = symbol};
  }
  Scale scale = ScaleAtDepth(unit, 0);
  // A factor of zero would make all values equal.
  if (!std::isnormal(scale.factor) || scale.factor < 0) scale.factor = 1;
  if (!std::isfinite(scale.offset)) scale.offset = 0;
  return scale;
}

}  // namespace ifcrev::model
