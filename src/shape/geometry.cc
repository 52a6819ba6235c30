#include "shape/geometry.h"

#include <functional>

#include "shape/clipping.h"

namespace ifcrev::shape {

bool AppendFlatFaces(const PlacedGeometry& piece, Mesh& mesh) {
  if (const auto* faces = piece.as<Mesh>()) {
    mesh.Append(*faces, piece.transform);
    return true;
  }
  if (const auto* boolean = piece.as<BooleanResult>()) {
    if (boolean->operation != BooleanResult::Operation::kDifference) return false;
    const Clipped clipped = Clip(*boolean);
    if (clipped.exact) mesh.Append(clipped.mesh, piece.transform);
    return clipped.exact;
  }
  const auto* extrusion = piece.as<Extrusion>();
  if (extrusion == nullptr) return false;
  for (const Ring& ring : extrusion->outline) {
    if (!std::all_of(ring.path.begin(), ring.path.end(), std::mem_fn(&Edge::straight)))
      return false;
  }
  mesh.Append(Extrude(extrusion->outline, extrusion->sweep, extrusion->solid), piece.transform);
  return true;
}

}  // namespace ifcrev::shape
