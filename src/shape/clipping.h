// Takes half-spaces away from solids with flat faces.
#pragma once

#include "shape/geometry.h"

namespace ifcrev::shape {

struct Clipped {
  Mesh mesh;           // holds all that is left of the first operand
  bool cut = false;    // a half-space took something away
  bool exact = false;  // it is the difference itself: no arc was sampled, and no operand left out
};

// The mesh is empty unless the first operand is a mesh or an extrusion.
Clipped Clip(const BooleanResult& difference);

}  // namespace ifcrev::shape
