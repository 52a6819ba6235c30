#include "shape/item_points.h"

#include "shape/alignment/alignment_points.h"
#include "shape/curves.h"
#include "shape/resource_walk.h"
#include "shape/tessellation/tessellate.h"

namespace ifcrev::shape {
namespace {

// The edges of a B-rep with a face that cannot be evaluated still say where it is.
std::vector<Vec3> PointsOnEdges(GeometryReader& reader, step::Instance brep) {
  Budget budget(brep.table());
  std::vector<Vec3> points;
  ForEachReferencedResource(brep, [&](step::Instance part) {
    if (part.IsA("IfcSurface") || part.IsA("IfcCurve") || budget.spent()) return false;
    const std::optional<Path> path = ReadCurve(reader, part, budget);
    if (!path) return true;
    const std::vector<Vec3> own = Sample(*path);
    points.insert(points.end(), own.begin(), own.end());
    return false;
  });
  return points;
}

}  // namespace

const std::vector<Vec3>& ItemPoints::Of(step::Instance item) {
  constexpr std::size_t kMostKept = 200'000;
  if (const auto found = known_.find(item.index()); found != known_.end()) return found->second;
  if (kept_ > kMostKept) {
    known_.clear();
    kept_ = 0;
  }
  std::vector<Vec3> points = Read(item);
  if (!std::all_of(points.begin(), points.end(), [](const Vec3& p) { return IsKnown(p); })) {
    points.clear();
  }
  kept_ += points.size() + 1;
  return known_[item.index()] = std::move(points);
}

std::vector<Vec3> ItemPoints::Read(step::Instance item) {
  if (auto line = PointsAlongAlignment(item, reader_, alignments_)) return *std::move(line);
  absl::StatusOr<Tessellation> faces = TessellateCoarsely(reader_, alignments_, item, 1e-3);
  if (faces.ok()) return std::move(faces->mesh.points);
  const bool has_edges = item.IsA("IfcManifoldSolidBrep") ||
                         item.IsA("IfcShellBasedSurfaceModel") || item.IsA("IfcFace");
  return has_edges ? PointsOnEdges(reader_, item) : std::vector<Vec3>();
}

}  // namespace ifcrev::shape
