// Decides whether two surfaces stand for the same true surface.
#pragma once

#include <optional>

#include "shape/solid/solid.h"

namespace ifcrev::shape {

struct SurfaceAgreement {
  // About the widest gap that remains between the two.
  double gap = 0;
  // That gap is beyond the tolerance, because a file has meshed a curved surface.
  bool remeshed = false;
};

// Present if they are the same: flat faces within the tolerance, and curved ones within what
// meshing explains. Curves are not compared, nor which side is outside. Absent too if `work` is
// spent.
std::optional<SurfaceAgreement> SameTrueSurface(const Solid& a, const Solid& b, double tolerance,
                                                Work& work);

}  // namespace ifcrev::shape
