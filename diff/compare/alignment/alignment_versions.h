// Compares the two versions of one IfcAlignment.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "compare/shape/shape_context.h"
#include "shape/alignment/alignment_object.h"

namespace ifcrev::compare {

// An alignment says where it runs twice: by its curve, and by its design parameters.
struct AlignmentVersion {
  shape::AlignmentObject object;
  // Each is null unless it is there and complete().
  const shape::Alignment* curve = nullptr;
  std::unique_ptr<const shape::Alignment> design;
};

struct AlignmentVersions {
  AlignmentVersion before;
  AlignmentVersion after;
  bool recut = false;  // its segments start at other distances
  // Its placement changed and its coordinates make up for that, so it is compared in the world.
  bool in_world = false;
  std::optional<Change> change;  // absent if it runs the same

  bool curves_compared() const { return before.curve != nullptr && after.curve != nullptr; }
  bool designs_compared() const { return before.design && after.design; }
};

// All IfcReferents of each model.
struct Referents {
  std::vector<model::ObjectId> of_old;
  std::vector<model::ObjectId> of_new;
};

// Absent if they are written alike, or if one cannot be evaluated. The curves live in `context`.
std::optional<AlignmentVersions> CompareAlignment(ShapeContext& context, ObjectPair pair,
                                                  const Referents& referents);

}  // namespace ifcrev::compare
