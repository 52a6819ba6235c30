#include "wording/measures_text.h"

#include <algorithm>
#include <optional>

#include "base/strings.h"
#include "text/printable.h"
#include "wording/shape_text.h"

namespace ifcrev::wording {
namespace {

using Reshapings = std::span<const Change* const>;

const Reshaping& ReshapingOf(const Change* change) {
  static const Reshaping none;
  return change->reshaping ? *change->reshaping : none;
}

std::string DeviationText(Reshapings changes, const model::ValueText& values) {
  const Change& furthest = **std::max_element(
      changes.begin(), changes.end(), [](auto* a, auto* b) { return a->deviation < b->deviation; });
  if (!furthest.deviation || *furthest.deviation == 0) return "";
  std::string text = Cat("deviates by up to ", values.Of(*furthest.deviation, "m", 4));
  if (const auto& at = ReshapingOf(&furthest).deviation_at; at && changes.size() == 1) {
    const LengthText length(values);
    Append(text, " at (", length((*at)[0]), ", ", length((*at)[1]), ", ", length((*at)[2]), ")");
  }
  return text;
}

struct SizeKind {
  std::string_view name;
  std::string_view unit;
  std::optional<double> ShapeSize::*member;
};

// Absent unless each of the changes has it.
std::optional<double> SumOfSizes(Reshapings changes, ShapeSize Reshaping::*version,
                                 const SizeKind& kind) {
  double sum = 0;
  for (const Change* change : changes) {
    const std::optional<double>& size = ReshapingOf(change).*version.*kind.member;
    if (!size) return std::nullopt;
    sum += *size;
  }
  return sum;
}

// With as many digits as it takes to tell the two apart, up to six.
std::string SizeStepText(double before, double after, std::string_view si,
                         const model::ValueText& values) {
  const DisplayUnit unit = values.UnitFor(si);
  const std::string symbol = text::Printable(unit.symbol);
  for (int digits = 4; digits <= 6; ++digits) {
    const std::string old_text = model::NumberText(before / unit.factor, digits);
    const std::string new_text = model::NumberText(after / unit.factor, digits);
    if (old_text != new_text) return Cat(old_text, " -> ", new_text, " ", symbol);
  }
  return Cat("stays ", values.Of(after, si, 4));
}

// The first kind of size that both versions have, or else that one of them has.
std::string SizesText(Reshapings changes, const model::ValueText& values) {
  constexpr SizeKind kKinds[] = {{"volume", "m3", &ShapeSize::volume},
                                 {"area", "m2", &ShapeSize::area},
                                 {"length", "m", &ShapeSize::length}};
  std::string alone;
  for (const SizeKind& kind : kKinds) {
    const std::optional<double> before = SumOfSizes(changes, &Reshaping::old_size, kind);
    const std::optional<double> after = SumOfSizes(changes, &Reshaping::new_size, kind);
    const std::string name = Cat(changes.size() > 1 ? "total " : "", kind.name, " ");
    if (before && after) return name + SizeStepText(*before, *after, kind.unit, values);
    if (!alone.empty()) continue;
    if (before) alone = Cat(name, "was ", values.Of(*before, kind.unit, 4));
    if (after) alone = name + values.Of(*after, kind.unit, 4);
  }
  return alone;
}

}  // namespace

std::string MeasuresText(std::span<const Change* const> changes, const model::ValueText& values) {
  const auto measured = [](const Change* change) { return change->reshaping.has_value(); };
  if (std::none_of(changes.begin(), changes.end(), measured)) return "";
  const auto noted = std::find_if(changes.begin(), changes.end(), [](const Change* change) {
    return !ReshapingOf(change).note.empty();
  });
  std::string text;
  for (const std::string& part :
       {DeviationText(changes, values), SizesText(changes, values),
        noted == changes.end() ? "" : text::Printable(ReshapingOf(*noted).note)}) {
    if (!part.empty()) Append(text, text.empty() ? "" : "; ", part);
  }
  return text;
}

}  // namespace ifcrev::wording
