#include "compare/entered_numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/decimals.h"
#include "model/dimensions.h"
#include "step/large_integer.h"

namespace ifcrev::compare {
namespace {

// The decimals that people give a plain number (a coordinate in metres), and a measure.
constexpr int kPlainDecimals = 3;
constexpr int kMeasureDecimals = 2;

// Whether `copy` is `original` rounded to single precision, within a share of its size.
bool IsSinglePrecisionCopy(double copy, double original, double within) {
  return std::abs(original) <= std::numeric_limits<float>::max() &&
         std::abs(copy - static_cast<float>(original)) <= within * std::abs(copy);
}

// Whether one is the other in single precision, and has more decimals than people enter.
bool IsSinglePrecisionTail(double a, double b, int entered_decimals) {
  const auto is_copy = [&](double copy, double original) {
    return IsSinglePrecisionCopy(copy, original, 1e-14) &&
           !model::FewDecimals(copy, entered_decimals);
  };
  return is_copy(a, b) || is_copy(b, a);
}

// The same for numbers so large that single precision leaves them no decimals. So 2160000200
// may become 2160000256, or 2.16000026e9 in the nine digits that such numbers are printed with.
bool IsSinglePrecisionOfLarge(double a, double b) {
  const auto is_copy = [](double copy, double original) {
    const double leading = copy / std::pow(10.0, std::floor(std::log10(std::abs(copy))));
    return IsSinglePrecisionCopy(copy, original, 5e-9) && !model::FewDecimals(leading, 7);
  };
  return is_copy(a, b) || is_copy(b, a);
}

}  // namespace

bool AreConvertible(const model::Scale& a, const model::Scale& b) {
  // Another currency for the project is a change of the model.
  if (a.kind == model::Scale::Kind::kMoney && b.kind == a.kind && !a.own && !b.own) return true;
  // A measure may become a plain number, but a unit that the value named does not come or go
  // unseen.
  if (a.si.empty() != b.si.empty()) return !(a.si.empty() ? b : a).own;
  return model::SameDimensions(a.si, b.si);
}

bool AreOtherWholeNumbers(step::Parameter a, step::Parameter b) {
  const auto is_whole = [](double number) {
    return number == std::floor(number) && std::abs(number) <= step::kLargestExactInteger;
  };
  if (is_whole(a.real()) && is_whole(b.real()) && a.real() != b.real()) return true;
  if (std::abs(a.real()) < step::kLargestExactInteger) return false;
  const std::string before = step::LargeIntegerDigits(a.inner().spelling());
  const std::string after = step::LargeIntegerDigits(b.inner().spelling());
  return !before.empty() && !after.empty() && before != after;
}

bool DifferAsEntered(WrittenNumber a, WrittenNumber b, const Tolerance& tolerance) {
  using Kind = model::Scale::Kind;
  const auto is = [&](Kind kind) { return a.scale.kind == kind || b.scale.kind == kind; };
  const double before = a.value.real();
  const double after = b.value.real();
  const double difference = std::abs(a.scale.ToSi(before) - b.scale.ToSi(after));
  const bool same_unit = a.scale.ConvertsLike(b.scale);
  // Converting units costs the last bits, even with no tolerance.
  if (!same_unit && difference <= 1e-15 * std::abs(a.scale.ToSi(before))) return false;
  if (is(Kind::kLength))
    return difference > tolerance.length && !IsSinglePrecisionTail(before, after, kPlainDecimals);
  if (is(Kind::kMoney)) {
    constexpr double kHalfCent = 0.005;
    return difference > kHalfCent && !IsSinglePrecisionTail(before, after, kMeasureDecimals);
  }
  const bool plain = is(Kind::kCounted) || a.scale.si.empty() || b.scale.si.empty();
  if (plain && same_unit && AreOtherWholeNumbers(a.value, b.value)) return true;
  // Whoever widens the tolerance means it to hide the last decimals.
  if (tolerance.relative > Tolerance().relative) return false;

  const auto decimals = [&](double number) {
    constexpr int kMeasureDigits = 10;
    return plain ? model::FewDecimals(number, kPlainDecimals)
                 : model::FewDecimals(number, kMeasureDecimals, kMeasureDigits);
  };
  const std::optional<int> old_decimals = decimals(before);
  const std::optional<int> new_decimals = decimals(after);
  if (!old_decimals || !new_decimals) return false;
  if (same_unit) {
    const bool in_decimals =
        std::abs(before - after) > 0.5 / std::pow(10.0, std::max(*old_decimals, *new_decimals));
    return in_decimals && (plain || !IsSinglePrecisionOfLarge(before, after));
  }
  // A number that was converted to another unit may have been rounded there.
  const double last_place = std::max(a.scale.factor / std::pow(10.0, *old_decimals),
                                     b.scale.factor / std::pow(10.0, *new_decimals));
  return difference > 0.75 * last_place;
}

}  // namespace ifcrev::compare
