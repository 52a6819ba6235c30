#include "shape/brep/brep.h"

#include "base/assert.h"
#include "base/status.h"
#include "shape/brep/shell_mesh.h"
#include "shape/brep/shell_reader.h"

namespace ifcrev::shape {
namespace {

// The outer one of a B-rep is first. One that is missing is null.
std::vector<step::Instance> ShellsOf(step::Instance item) {
  std::vector<step::Instance> shells;
  if (item.IsA("IfcManifoldSolidBrep")) shells.push_back(item.Follow("Outer"));
  for (const step::Parameter list : {item["Voids"], item["SbsmBoundary"], item["FbsmFaces"]}) {
    for (const step::Parameter shell : list) shells.push_back(shell.instance());
  }
  if (shells.empty()) shells.push_back(item);
  return shells;
}

}  // namespace

bool ConsistsOfFaces(step::Instance item) {
  return item.IsA("IfcManifoldSolidBrep") || item.IsA("IfcShellBasedSurfaceModel") ||
         item.IsA("IfcFaceBasedSurfaceModel") || item.IsA("IfcConnectedFaceSet") ||
         item.IsA("IfcFace") ||
         (item.IsA("IfcBoundedSurface") && !item.IsA("IfcCurveBoundedPlane"));
}

absl::StatusOr<Tessellation> TessellateBrep(GeometryReader& reader, step::Instance item,
                                            const Fineness& fineness) {
  IFCREV_ASSERT(ConsistsOfFaces(item));
  Budget budget(reader.model().table());
  constexpr std::uint64_t kMostSteps = 1'000'000'000;
  Work work(kMostSteps);
  ParametricReader parametric(reader, budget, work);
  const bool brep = item.IsA("IfcManifoldSolidBrep");
  Tessellation result;
  for (const step::Instance part : ShellsOf(item)) {
    BrepShell shell(fineness, work);
    shell.closed = brep || part.IsA("IfcClosedShell");
    shell.is_void = brep && part != item.Follow("Outer");
    const absl::Status read = ReadShell(reader, parametric, budget, part, shell);
    if (!work.Spend(1000)) return shell.Exhausted();
    IFCREV_RETURN_IF_ERROR(read);
    IFCREV_ASSIGN_OR_RETURN(const Tessellation faces, MeshShell(shell));
    if (result.sag.size() + faces.sag.size() > fineness.most_faces) return shell.Exhausted();
    result.mesh.Append(faces.mesh, {});
    result.sag.insert(result.sag.end(), faces.sag.begin(), faces.sag.end());
    result.outline_sag.insert(result.outline_sag.end(), faces.outline_sag.begin(),
                              faces.outline_sag.end());
    result.solid = result.solid && shell.closed;
  }
  const std::vector<Vec3>& points = result.mesh.points;
  if (points.empty() ||
      !std::all_of(points.begin(), points.end(), [](const Vec3& p) { return IsKnown(p); })) {
    return absl::UnimplementedError("it has no face that can be evaluated");
  }
  if (item.IsA("IfcFaceBasedSurfaceModel")) result.mesh.sidedness = Sidedness::kIfConsistent;
  return result;
}

}  // namespace ifcrev::shape
