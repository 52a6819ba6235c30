// Gives a sphere the parameters that suit a face on it.
#pragma once

#include <vector>

#include "shape/brep/shell.h"

namespace ifcrev::shape {

// A sphere is the same about every axis, so it gets one whose poles are clear of the edges. If it
// can, the north pole is a point that is known to be in the face. That is then its
// only inner point, and otherwise it has none.
void ChooseSphereAxis(BrepShell& shell, const ShellFace::Sphere& sphere,
                      const std::vector<VertexRing>& rings, ShellFace& face);

}  // namespace ifcrev::shape
