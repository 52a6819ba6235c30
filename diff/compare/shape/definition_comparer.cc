#include "compare/shape/definition_comparer.h"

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

}  // namespace

DefinitionComparer::DefinitionComparer(const Comparison& comparison, StructureComparer& structure)
    : comparison_(comparison),
      structure_(structure),
      rounding_only_(WithAngleTolerance(comparison, 0)),
      within_rounding_(rounding_only_) {}

bool DefinitionComparer::Same(absl::FunctionRef<bool(StructureComparer&)> equal,
                              shape::ExtentOf extent) {
  if (equal(within_rounding_)) return true;
  if (!equal(structure_)) return false;
  const shape::Bounds box = extent();
  if (box.empty()) return true;
  const double lever = std::max(glm::length(box.size()),
                                glm::length(glm::max(glm::abs(box.min), glm::abs(box.max))));
  const Comparison by_effect =
      WithAngleTolerance(comparison_, comparison_.tolerance.length / lever);
  StructureComparer within_effect(by_effect);
  return equal(within_effect);
}

}  // namespace ifcrev::compare
