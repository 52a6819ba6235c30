#include "shape/tessellation/tessellate.h"

#include "base/assert.h"
#include "shape/brep/brep.h"
#include "shape/tessellation/extrusion.h"
#include "shape/tessellation/simple_solids.h"
#include "shape/tessellation/sweeps.h"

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
  if (piece.as<UnevaluatedItem>()->whole) return absl::UnimplementedError("it cannot be evaluated");
  return TessellateItem(evaluator.reader(), evaluator.alignments(), piece.item, fineness);
}

}  // namespace

absl::StatusOr<Tessellation> TessellateItem(GeometryReader& reader, Alignments& alignments,
                                            step::Instance item, const Fineness& fineness) {
  const auto is_one_of = [&](std::initializer_list<step::Symbol> classes) {
    return std::any_of(classes.begin(), classes.end(), [&](auto name) { return item.IsA(name); });
  };
  if (is_one_of({"IfcRevolvedAreaSolid", "IfcSurfaceOfRevolution"})) {
    return TessellateRevolution(reader, item, fineness);
  }
  if (item.IsA("IfcExtrudedAreaSolidTapered")) return TessellateTaper(reader, item, fineness);
  if (is_one_of({"IfcSphere", "IfcRightCircularCone", "IfcRectangularPyramid"})) {
    return TessellatePrimitive(reader, item, fineness);
  }
  if (is_one_of({"IfcCurveBoundedPlane", "IfcAnnotationFillArea"})) {
    return TessellateArea(reader, item, fineness);
  }
  if (is_one_of({"IfcSweptDiskSolid", "IfcSurfaceCurveSweptAreaSolid",
                 "IfcFixedReferenceSweptAreaSolid"})) {
    return TessellateSweep(reader, alignments, item, fineness);
  }
  if (is_one_of({"IfcSectionedSolidHorizontal", "IfcSectionedSurface"})) {
    return TessellateSectioned(reader, alignments, item, fineness);
  }
  if (item.IsA("IfcSectionedSpine")) return TessellateSpine(reader, item, fineness);
  if (ConsistsOfFaces(item)) return TessellateBrep(reader, item, fineness);
  return absl::UnimplementedError("it cannot be evaluated");
}

absl::StatusOr<Tessellation> TessellateCoarsely(GeometryReader& reader, Alignments& alignments,
                                                step::Instance item, double sag) {
  absl::StatusOr<Tessellation> result = TessellateItem(
      reader, alignments, item, {.sag = sag, .most_faces = 50'000, .divide_twisted = false});
  if (!absl::IsResourceExhausted(result.status())) return result;
  return TessellateItem(reader, alignments, item,
                        {.sag = 50 * sag, .angle = kPi / 4, .divide_twisted = false});
}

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
