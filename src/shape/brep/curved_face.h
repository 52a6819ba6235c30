// Divides a curved face into triangles.
#pragma once

#include <array>
#include <vector>

#include "absl/status/statusor.h"
#include "shape/brep/shell.h"

namespace ifcrev::shape {

struct FaceTriangle {
  std::array<std::uint32_t, 3> vertices;  // of the shell, turning as the face's loops do
  double sag;
  bool on_edge;  // whether a side of it may be on an edge of the face
};

// Divides the face's edges further where its surface twists or bends between their corners, and
// turns closed ones that run the wrong way. This must be done for all faces before any is
// triangulated, since they share their edges.
absl::Status FitEdges(BrepShell& shell, ShellFace& face);

// It adds vertices within the face, and none on its edges.
absl::StatusOr<std::vector<FaceTriangle>> TriangulateCurvedFace(BrepShell& shell, ShellFace& face);

}  // namespace ifcrev::shape
