// An item's surface as flat faces, with how far each is from the true surface.
#pragma once

#include <cstddef>
#include <vector>

#include "absl/status/status.h"
#include "shape/mesh.h"

namespace ifcrev::shape {

struct Tessellation {
  // Its corners lie on the true surface. Those of a solid that ifcrev builds itself close it and
  // face outwards; a file's own mesh is as the file has it, and may be open or inside out.
  Mesh mesh;
  // For each face, a bound on its distance from the true surface. It is 0 for a part of a plane,
  // and above 0 for a part of a curved surface.
  std::vector<double> sag;
  // For each face, a bound on how far its outline is from the true edges. A flat face that ends at
  // a curved one, such as the top of a cylinder, has a sag of 0 and an outline sag above 0.
  std::vector<double> outline_sag;
  // Whether the item is meant to enclose a volume.
  bool solid = true;

  // Makes a face of the loops that were added to the mesh since the last one, just as they are.
  void EndFace(double face_sag, double face_outline_sag);
};

// How finely curves and curved surfaces are divided. Both bounds hold.
struct Fineness {
  double sag = 1e-3;                 // metres
  double angle = kPi / 8;            // that the surface may turn by from one face to the next
  std::size_t most_faces = 500'000;  // an item that would take more is not tessellated
  // False leaves a twisted face between straight edges whole, whatever its sag. Dividing it takes
  // many faces, and changes neither its bounds nor its outline.
  bool divide_twisted = true;
};

// The kResourceExhausted error of an item that takes more than `most_faces`.
absl::Status TooManyFaces(const Fineness& fineness);

}  // namespace ifcrev::shape
