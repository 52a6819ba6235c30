#include "compare/shape/overruling.h"

#include "shape/bounds.h"
#include "shape/same_path.h"

namespace ifcrev::compare {
namespace {

struct UnpairedSweeps {
  shape::Path directrices;
  std::size_t count = 0;
  std::size_t unit_ranges = 0;

  UnpairedSweeps(const shape::Shape& whole, const std::vector<std::size_t>& chosen) {
    for (const std::size_t i : chosen) Add(whole[i]);
  }

  void Add(const shape::PlacedGeometry& piece) {
    if (const auto* boolean = piece.as<shape::BooleanResult>()) {
      for (const auto& operand : boolean->operands) Add(Placed(operand, piece.transform));
    }
    const auto* item = piece.as<shape::UnevaluatedItem>();
    if (item == nullptr || item->directrix.empty()) return;
    ++count;
    unit_ranges += item->unit_range ? 1 : 0;
    for (const shape::Edge& edge : item->directrix) {
      directrices.push_back(edge.Transformed(piece.transform));
    }
  }
};

shape::Bounds BoundsOfChosen(shape::Evaluator& side, const shape::Shape& whole,
                             const std::vector<std::size_t>& chosen) {
  shape::Bounds bounds;
  for (const std::size_t i : chosen) bounds.Add(BoundsOf(side, {whole[i]}));
  return bounds;
}

}  // namespace

bool AreEvaluatedApart(ShapeContext& context, const shape::Shape& old_shape,
                       const shape::Shape& new_shape, const Pairing& pieces) {
  constexpr double kTolerancesThatAddUp = 10;
  constexpr double kShortOfCurvedFaces = 2e-3;
  const shape::Bounds before = BoundsOfChosen(context.old_side, old_shape, pieces.only_old);
  const shape::Bounds after = BoundsOfChosen(context.new_side, new_shape, pieces.only_new);
  if (before.empty() || after.empty()) return false;
  const double reach = std::max(glm::length(after.min), glm::length(after.max));
  const double slack =
      kTolerancesThatAddUp * std::max(context.precision.length, context.precision.relative * reach);
  return !shape::Near(before.min, after.min, slack + kShortOfCurvedFaces) ||
         !shape::Near(before.max, after.max, slack + kShortOfCurvedFaces) ||
         !SamePoints(UnpairedSweeps(old_shape, pieces.only_old).directrices,
                     UnpairedSweeps(new_shape, pieces.only_new).directrices, slack);
}

bool DifferInUnitRange(const shape::Shape& old_shape, const shape::Shape& new_shape,
                       const Pairing& pieces) {
  const UnpairedSweeps before(old_shape, pieces.only_old);
  const UnpairedSweeps after(new_shape, pieces.only_new);
  return before.count == after.count && before.unit_ranges != after.unit_ranges;
}

}  // namespace ifcrev::compare
