// Compares where an object is and what it looks like: placement, geometry and style. They go
// together because an origin may shift between the placement and the geometry.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "compare/comparison.h"
#include "compare/structure.h"

namespace ifcrev::compare {

// Whether the configuration hides the changes of an object.
using IsHidden = std::function<bool(ObjectPair)>;

// Remembers what it has evaluated, so keep one for each thread.
class ShapeComparer {
 public:
  ShapeComparer(const Comparison& comparison, StructureComparer& structure, IsHidden is_hidden);
  ~ShapeComparer();

  // For a pair of products or of types that may have moved or changed shape.
  void Compare(ObjectPair pair, Findings& findings);

  // Whether the ConnectionGeometry of some relationships between two objects covers the same in
  // both versions, and what it covers in one: {"shape", "bounds"}, or null if they have none.
  bool SameConnections(std::span<const step::Instance> old_relationships,
                       std::span<const step::Instance> new_relationships);
  Value DescribeConnections(std::span<const step::Instance> relationships, bool is_new);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace ifcrev::compare
