#include "compare/shape/definition_comparer.h"

#include "absl/container/flat_hash_set.h"

namespace ifcrev::compare {
namespace {

// An angle of `relative` radians moves a point by that share of its distance, and always passes.
Comparison WithAngleTolerance(Comparison comparison, double radians) {
  Tolerance& tolerance = comparison.tolerance;
  if (!comparison.strict) {
    tolerance.angle =
        std::min(tolerance.angle, std::max(radians, tolerance.relative) * 180 / shape::kPi);
  }
  return comparison;
}

// The longest radius or way to a point in the definition, in the file's unit. An angle may act over
// that length, however small the result is: 2 m of a curved kerb turn about an axis 500 m away.
double LongestArm(const step::Table& table, std::span<const step::Instance> items) {
  double longest = 0;
  absl::flat_hash_set<step::Index> seen;
  std::vector<step::Instance> open(items.begin(), items.end());
  while (!open.empty()) {
    const step::Instance instance = open.back();
    open.pop_back();
    if (!instance || instance.layout().role != step::Role::kResource ||
        !seen.insert(instance.index()).second) {
      continue;
    }
    double squares = 0;
    for (const step::Parameter number : instance["Coordinates"])
      squares += number.real() * number.real();
    longest = std::max({longest, std::sqrt(squares), instance["Radius"].real(),
                        instance["SemiAxis1"].real(), instance["SemiAxis2"].real()});
    for (const step::Reference& reference : instance.references())
      open.push_back(table[reference.target]);
  }
  return longest;
}

}  // namespace

DefinitionComparer::DefinitionComparer(const Comparison& comparison, StructureComparer& structure)
    : comparison_(comparison),
      structure_(structure),
      rounding_only_(WithAngleTolerance(comparison, 0)),
      within_rounding_(rounding_only_) {}

bool DefinitionComparer::Same(absl::FunctionRef<bool(StructureComparer&)> equal,
                              shape::ExtentOf extent, std::span<const step::Instance> items) {
  if (equal(within_rounding_)) return true;
  if (!equal(structure_)) return false;
  const shape::Bounds box = extent();
  if (box.empty()) return true;
  const model::CanonicalModel& model = comparison_.new_model;
  const double lever = std::max({glm::length(box.size()),
                                 glm::length(glm::max(glm::abs(box.min), glm::abs(box.max))),
                                 model.units().length().ToSi(LongestArm(model.table(), items))});
  const Comparison by_effect =
      WithAngleTolerance(comparison_, comparison_.tolerance.length / lever);
  StructureComparer within_effect(by_effect);
  return equal(within_effect);
}

}  // namespace ifcrev::compare
