#include <charconv>
#include <cmath>
#include <numbers>
#include <optional>
#include <span>

#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "ifcrev/config.h"
#include "text/suggest.h"

namespace ifcrev {
namespace {

struct TypedUnit {
  std::string_view symbol;
  double factor;
};

constexpr TypedUnit kLengthUnits[] = {{"mm", 1e-3}, {"cm", 1e-2},   {"m", 1},      {"um", 1e-6},
                                      {"µm", 1e-6}, {"in", 0.0254}, {"ft", 0.3048}};
constexpr TypedUnit kAngleUnits[] = {{"deg", 1}, {"°", 1}, {"rad", 180 / std::numbers::pi}};

std::optional<double> TakeNumber(std::string_view& text) {
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc()) return std::nullopt;
  text.remove_prefix(end - text.data());
  return number;
}

absl::StatusOr<double> ParseMeasure(std::string_view text, std::span<const TypedUnit> units) {
  const auto error = [&](const std::string& what) {
    return absl::InvalidArgumentError(Cat("\"", text, "\" ", what));
  };
  const std::string example = Cat("as in \"0.5", units.front().symbol, "\"");
  std::string_view rest = ToStd(absl::StripAsciiWhitespace(ToAbsl(text)));
  std::optional<double> number = TakeNumber(rest);
  if (number && rest.starts_with('/')) {
    rest.remove_prefix(1);
    *number /= TakeNumber(rest).value_or(0);
  }
  if (!number || !std::isfinite(*number) || *number < 0 || rest.starts_with(',')) {
    return error(Cat("is not a number of 0 or more with a unit, ", example));
  }
  const std::string symbol = absl::AsciiStrToLower(absl::StripAsciiWhitespace(ToAbsl(rest)));
  if (symbol.empty()) {
    if (*number == 0) return 0.0;
    return error(Cat("needs a unit, ", example));
  }
  std::vector<std::string_view> symbols;
  for (const TypedUnit& unit : units) {
    if (unit.symbol == symbol) return *number * unit.factor;
    symbols.push_back(unit.symbol);
  }
  return error(Cat("has an unknown unit", text::DidYouMean(symbol, symbols)));
}

}  // namespace

absl::StatusOr<double> ParseLength(std::string_view text) {
  return ParseMeasure(text, kLengthUnits);
}

absl::StatusOr<double> ParseAngle(std::string_view text) { return ParseMeasure(text, kAngleUnits); }

}  // namespace ifcrev
