// What the comparers of placements, shapes and styles work with.
#pragma once

#include "compare/comparison.h"
#include "compare/shape/definition_comparer.h"
#include "compare/structure.h"
#include "shape/evaluator.h"

namespace ifcrev::compare {

inline shape::Precision PrecisionOf(const Tolerance& tolerance) {
  // What evaluating a shape of ordinary size may lose.
  constexpr double kArithmetic = 1e-11;
  return {std::max(tolerance.length, kArithmetic),
          std::max(tolerance.angle * shape::kPi / 180, kArithmetic), tolerance.relative};
}

// One for each thread.
struct ShapeContext {
  ShapeContext(const Comparison& both, StructureComparer& by_definition)
      : comparison(both),
        structure(by_definition),
        definitions(both, by_definition),
        old_side(both.old_model),
        new_side(both.new_model),
        precision(PrecisionOf(both.tolerance).At(rebase() ? rebase()->origin : shape::Vec3(0))) {
    old_side.placements().SetRebase(rebase());
  }

  // Takes the old world coordinates to the new, in which both sides give their positions.
  const std::optional<shape::Transform>& rebase() const {
    return comparison.matching.coordinate_base.rebase;
  }

  bool SameHash(step::Instance old_instance, step::Instance new_instance) const {
    return comparison.old_model.Hash(old_instance) == comparison.new_model.Hash(new_instance);
  }
  bool SameFacet(ObjectPair pair, model::Facet facet) const {
    return comparison.old_model.object(pair.old_object).hash(facet) ==
           comparison.new_model.object(pair.new_object).hash(facet);
  }

  absl::Status CheckSizes(const std::vector<shape::Representation>& before,
                          const std::vector<shape::Representation>& after) {
    absl::Status status;
    for (const shape::Representation& one : before) status.Update(old_side.CheckSize(one));
    for (const shape::Representation& one : after) status.Update(new_side.CheckSize(one));
    return status;
  }

  const Comparison& comparison;
  StructureComparer& structure;
  DefinitionComparer definitions;
  shape::Evaluator old_side;
  shape::Evaluator new_side;
  const shape::Precision precision;
};

// For showing a computed number: it drops the digits that only arithmetic put there.
inline double Tidied(double number) { return std::round(number * 1e9) / 1e9 + 0.0; }

inline Value CoordinatesValue(const shape::Vec3& v) {
  return Value::List{Tidied(v.x), Tidied(v.y), Tidied(v.z)};
}

}  // namespace ifcrev::compare
