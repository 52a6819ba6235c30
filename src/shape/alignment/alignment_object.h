// What belongs to an IfcAlignment: its curve, its layouts and their segments.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "shape/alignment/alignment_geometry.h"

namespace ifcrev::shape {

struct AlignmentObject {
  model::ObjectId id = model::kNoObject;
  model::ObjectId parent = model::kNoObject;  // the alignment that it is part of

  // The fullest of its curves: with cant before with heights, and that before the plan alone.
  step::Instance curve;
  step::Instance holder;  // the object that has it: the alignment, or else one of its layouts
  std::optional<std::string> identifier;       // of the representation that has it, if one does
  std::vector<std::string> curve_identifiers;  // of all its representations that hold only curves

  // One that has no horizontal layout takes that of its parent.
  DesignLayouts layouts;
  // The objects that are its own layouts and their segments.
  std::vector<std::pair<model::ObjectId, AlignmentLayout>> parts;
};

AlignmentObject ReadAlignmentObject(const model::CanonicalModel& model, model::ObjectId id);

}  // namespace ifcrev::shape
