#include "shape/tessellation/tessellate.h"

#include "base/assert.h"
#include "shape/brep/brep.h"
#include "shape/tessellation/extrusion.h"

namespace ifcrev::shape {
namespace {

bool IsSolidMesh(step::Instance item) {
  if (item.IsA("IfcTessellatedFaceSet")) {
    return !item.IsA("IfcTriangulatedIrregularNetwork") && item["Closed"].boolean(true);
  }
  if (item.IsA("IfcShellBasedSurfaceModel")) {
    const std::vector<step::Instance> shells = item.FollowAll("SbsmBoundary");
    return std::all_of(shells.begin(), shells.end(), IsSolidMesh);
  }
  return item.IsA("IfcManifoldSolidBrep") || item.IsA("IfcClosedShell");
}

// Before the piece's transform applies.
absl::StatusOr<Tessellation> TessellateInPlace(Evaluator& evaluator, const PlacedGeometry& piece,
                                               const Fineness& fineness) {
  if (const auto* mesh = piece.as<Mesh>()) {
    if (mesh->face_count() > fineness.most_faces) return TooManyFaces(fineness);
    const std::vector<double> flat(mesh->face_count(), 0.0);
    return Tessellation{*mesh, flat, flat, IsSolidMesh(piece.item)};
  }
  if (const auto* extrusion = piece.as<Extrusion>()) {
    return TessellateExtrusion(*extrusion, fineness);
  }
  if (ConsistsOfFaces(piece.item)) return TessellateBrep(evaluator.reader(), piece.item, fineness);
  return absl::UnimplementedError("it cannot be evaluated");
}

}  // namespace

absl::StatusOr<Tessellation> Tessellate(Evaluator& evaluator, const PlacedGeometry& piece,
                                        const Fineness& fineness) {
  IFCREV_ASSERT(piece.as<Path>() == nullptr && piece.as<HalfSpace>() == nullptr &&
                piece.as<BooleanResult>() == nullptr);
  const double stretch = piece.transform.stretch();
  if (!(stretch > 0)) return absl::UnimplementedError("it is scaled to nothing");
  // An uneven scale widens an angle by at most the ratio of its largest and smallest factors.
  const double uneven = stretch * piece.transform.Inverse().stretch();
  Fineness local = fineness;
  local.sag /= stretch;
  if (uneven > 1.001) local.angle /= std::min(uneven, 4.0);
  absl::StatusOr<Tessellation> result = TessellateInPlace(evaluator, piece, local);
  if (!result.ok() || piece.transform == Transform()) return result;
  Mesh placed;
  placed.Append(result->mesh, piece.transform);
  result->mesh = std::move(placed);
  for (double& sag : result->sag) sag *= stretch;
  for (double& sag : result->outline_sag) sag *= stretch;
  return result;
}

}  // namespace ifcrev::shape
