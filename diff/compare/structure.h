// Compares resources by their definition: attributes by name, measures in SI and within tolerance,
// SETs in any order, objects through the matching.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "compare/comparison.h"
#include "compare/equality.h"
#include "model/describe.h"

namespace ifcrev::compare {

// One place where two resources differ.
struct Difference {
  std::string path;  // from the compared instances: "SweptArea.XDim", "Segments[3].Radius", or ""
  Value old_value;
  Value new_value;
  std::string unit;

  // The values share `unit` if they can, and else each names its own.
  static Difference Of(std::string path, const model::Measured& before,
                       const model::Measured& after);

  // As a change whose path starts with `prefix`.
  Change ToChange(ChangeKind kind, std::string_view prefix = {}) &&;
};

// Null for none, the description of one, or a sorted list of several.
Value DescribeAll(const model::CanonicalModel& model, std::vector<step::Instance> instances);

// Remembers the pairs that it has compared, so keep one for each thread. It survives cycles and
// chains of any depth. Of an instance's inverse resources it leaves out those that are
// presentation: styles, layers, colour and texture maps, and shape aspects.
class StructureComparer {
 public:
  explicit StructureComparer(const Comparison& comparison) : equality_(comparison) {}

  // Either instance may be null. The first is always of the old model.
  bool Equal(step::Instance old_instance, step::Instance new_instance);
  // The same for one attribute of the two.
  bool Equal(step::Instance old_owner, step::Instance new_owner, step::Symbol attribute);

  // Where they differ, at most `most` places. Empty exactly if they are equal. Attributes named in
  // `except` are left out of the two instances themselves. Two objects, relationships or
  // contexts are compared by their attributes here, whatever their classes.
  std::vector<Difference> Differences(step::Instance old_instance, step::Instance new_instance,
                                      std::size_t most, std::span<const step::Symbol> except = {});

  // Where one attribute differs: a few places inside it, or else the attribute as a whole. Paths
  // start with its name.
  std::vector<Difference> Differences(const AttributePair& attribute, step::Parameter old_value,
                                      step::Parameter new_value);

  Equality& equality() { return equality_; }

  // The reason to count when hashes differed and Equal held.
  std::string_view ReasonForEqual() const { return equality_.reason(); }

 private:
  Equality equality_;
};

}  // namespace ifcrev::compare
