#include "canon/formatting.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/strings.h"
#include "model/value_text.h"
#include "text/printable.h"

namespace ifcrev::canon {
namespace {

double RoundingStep(double number, std::string_view unit) {
  if (unit == "m") return 1e-4;
  if (unit == "rad") return 0.01 * std::numbers::pi / 180;
  // A large number keeps the decimals that a person may have entered.
  const double step = std::min(unit.empty() ? 1e-3 : 1e-2,
                               std::pow(10.0, std::floor(std::log10(std::abs(number))) - 5));
  // Geometry leaves noise where there should be a zero. Tiny physical constants are meant.
  return unit.empty() || unit == "m2" || unit == "m3" ? std::max(step, 1e-9) : step;
}

Value Rounded(const Value& value, std::string_view unit) {
  if (const double* number = value.real()) {
    return std::isnormal(*number) ? Snapped(*number, RoundingStep(*number, unit)) : *number;
  }
  if (const Value::List* list = value.list()) {
    Value::List members;
    for (const Value& member : *list) members.push_back(Rounded(member, unit));
    return members;
  }
  return value;
}

}  // namespace

double Snapped(double number, double step) {
  // Designed values often lie just halfway, as a quarter of an inch does at 6.35 mm, and there the
  // least noise would decide. So the boundary is put where no round number lies.
  constexpr double kHalf = 0.5137;
  const double snapped = std::floor(std::abs(number) / step + kHalf) * step;
  return std::isfinite(snapped) ? std::copysign(snapped, number) : number;
}

std::string RoundedText(const Value& value, std::string_view unit) {
  constexpr int kDigitsOfMapCoordinates = 12;
  return model::ValueText().Of(Rounded(value, unit), unit, kDigitsOfMapCoordinates);
}

std::string ReferenceText(const ObjectRef& object) {
  return Cat(model::ObjectText(object), " ", IdText(object.id));
}

std::string IdText(std::string_view id) {
  std::string word = id.empty() ? "(none)" : text::Printable(id);
  std::replace(word.begin(), word.end(), ' ', '_');
  return word;
}

std::string ShortDigest(std::uint64_t hash) {
  return Cat("[", absl::Hex(hash >> 32, absl::kZeroPad8), "]");
}

}  // namespace ifcrev::canon
