// Compares the definitions of geometry, and judges their angles by how far they move it.
#pragma once

#include <span>

#include "absl/functional/function_ref.h"
#include "compare/comparison.h"
#include "compare/structure.h"

namespace ifcrev::compare {

// One for each thread.
class DefinitionComparer {
 public:
  // `structure` has the tolerances of `comparison`.
  DefinitionComparer(const Comparison& comparison, StructureComparer& structure);
  DefinitionComparer(const DefinitionComparer&) = delete;
  DefinitionComparer& operator=(const DefinitionComparer&) = delete;

  // Whether `equal` holds with an angle tolerance that moves no point of the geometry beyond the
  // length tolerance. `extent` is around it, in the coordinates of the definition. `items` are
  // the resources of the new model that define it.
  bool Same(absl::FunctionRef<bool(StructureComparer&)> equal, shape::ExtentOf extent,
            std::span<const step::Instance> items);

 private:
  const Comparison& comparison_;
  StructureComparer& structure_;
  const Comparison rounding_only_;  // its angles may differ by rounding alone
  StructureComparer within_rounding_;
};

}  // namespace ifcrev::compare
