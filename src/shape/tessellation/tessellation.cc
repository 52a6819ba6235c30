#include "shape/tessellation/tessellation.h"

#include "base/strings.h"

namespace ifcrev::shape {

void Tessellation::EndFace(double face_sag, double face_outline_sag) {
  mesh.faces.push_back(mesh.loops.size() - 1);
  sag.push_back(face_sag);
  outline_sag.push_back(face_outline_sag);
}

absl::Status TooManyFaces(const Fineness& fineness) {
  return absl::ResourceExhaustedError(Cat("it takes more than ", fineness.most_faces, " faces"));
}

}  // namespace ifcrev::shape
