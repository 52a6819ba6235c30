#include "wording/shape_text.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "base/strings.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::wording {
namespace {

// Bounds that differ by less, in metres, are not what changed.
constexpr double kLeastBoundStep = 5e-5;

struct ShapeSummary {
  std::string words;
  std::vector<double> min;  // both hold three coordinates, or both none
  std::vector<double> max;
};

std::vector<double> CornerOf(const Value& corner) {
  std::vector<double> coordinates;
  if (corner.list() == nullptr) return coordinates;
  for (const Value& coordinate : *corner.list()) {
    if (coordinate.real() != nullptr) coordinates.push_back(*coordinate.real());
  }
  return coordinates;
}

std::optional<ShapeSummary> ShapeSummaryOf(const Value& value) {
  const std::string* words = value["shape"].text();
  if (words == nullptr) return std::nullopt;
  ShapeSummary facts{text::Printable(*words), CornerOf(value["bounds"]["min"]),
                     CornerOf(value["bounds"]["max"])};
  if (facts.min.size() != 3 || facts.max.size() != 3) return ShapeSummary{facts.words};
  return facts;
}

std::string_view AxisName(std::size_t axis) { return std::string_view("xyz").substr(axis, 1); }

std::string WholeText(const ShapeSummary& shape, const LengthText& length) {
  std::string text = shape.words;
  for (std::size_t axis = 0; axis < shape.min.size(); ++axis) {
    Append(text, ", ", AxisName(axis), " ", length.Span(shape.min[axis], shape.max[axis]));
  }
  return shape.min.empty() ? text : Cat(text, " ", length.symbol());
}

// "max x 4.15 -> 5, z 0..3 -> 1..4 m": the ends that differ.
std::string BoundsSteps(const ShapeSummary& before, const ShapeSummary& after,
                        const LengthText& length) {
  const auto differ = [&](double a, double b) {
    return std::abs(a - b) > kLeastBoundStep && length(a) != length(b);
  };
  std::vector<std::string> steps;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const bool low = differ(before.min[axis], after.min[axis]);
    const bool high = differ(before.max[axis], after.max[axis]);
    const auto ends = [&](const ShapeSummary& shape) {
      return low && high ? length.Span(shape.min[axis], shape.max[axis])
                         : length((low ? shape.min : shape.max)[axis]);
    };
    if (!low && !high) continue;
    steps.push_back(Cat(low && high ? ""
                        : low       ? "min "
                                    : "max ",
                        AxisName(axis), " ", ends(before), " -> ", ends(after)));
  }
  return steps.empty() ? "" : Cat(text::Listed(steps), " ", length.symbol());
}

}  // namespace

std::string LengthText::operator()(double metres) const {
  const double step = std::pow(10, std::floor(std::log10(1.001e-4 / unit_.factor)));
  return model::NumberText(std::round(metres / unit_.factor / step) * step + 0.0, 13);
}

std::string LengthText::Span(double from, double to) const {
  return Cat((*this)(from), "..", (*this)(to));
}

std::string LengthText::symbol() const { return text::Printable(unit_.symbol); }

void WordShapes(const Change& change, const model::ValueText& values, Phrase& phrase) {
  const std::optional<ShapeSummary> before = ShapeSummaryOf(change.old_value);
  const std::optional<ShapeSummary> after = ShapeSummaryOf(change.new_value);
  const LengthText length(values);
  if (before) phrase.old_text = WholeText(*before, length);
  if (after) phrase.new_text = WholeText(*after, length);
  if (before && change.new_value.is_null()) phrase.sentence = "removed: " + before->words;
  if (after && change.old_value.is_null()) phrase.sentence = "added: " + after->words;
  if (!before || !after) return;

  const bool has_bounds = !before->min.empty() && !after->min.empty();
  const std::string steps = has_bounds ? BoundsSteps(*before, *after, length) : "";
  if (before->words != after->words) {
    phrase.sentence = Cat(before->words, " -> ", after->words, steps.empty() ? "" : "; ", steps);
  } else if (!steps.empty()) {
    phrase.sentence = steps;
  } else {
    phrase.sentence = Cat("reshaped (", after->words, ")");
  }
}

}  // namespace ifcrev::wording
