#include "shape/faces.h"

#include <functional>

#include "absl/container/flat_hash_map.h"
#include "shape/curves.h"

namespace ifcrev::shape {
namespace {

class FaceReader {
 public:
  FaceReader(GeometryReader& reader, Budget& budget) : reader_(reader), budget_(budget) {}

  bool Append(step::Instance item) {
    const Budget::Step step(budget_);
    if (!step) return false;
    if (item.IsA("IfcFace")) return AppendFace(item);
    if (item.IsA("IfcTessellatedFaceSet")) return AppendFaceSet(item);
    if (item.IsA("IfcCurveBoundedPlane")) return AppendBoundedPlane(item);
    if (item.IsA("IfcConnectedFaceSet") || item.IsA("IfcManifoldSolidBrep") ||
        item.IsA("IfcFaceBasedSurfaceModel") || item.IsA("IfcShellBasedSurfaceModel")) {
      point_of_.reserve(item.references().size());
      return ForEachPart(
          item, [&](step::Instance part) { return Described(part, [&] { return Append(part); }); });
    }
    return false;
  }

  Faces Take() { return {std::move(mesh_), std::move(described_)}; }

 private:
  // Visits all that the instance refers to, until `visit` gives false or a reference dangles.
  template <typename Visit>
  static bool ForEachPart(step::Instance whole, Visit&& visit) {
    for (const step::Reference& reference : whole.references()) {
      if (reference.target == step::kNoIndex || !visit(whole.table()[reference.target])) {
        return false;
      }
    }
    return true;
  }

  template <typename Read>
  bool Described(step::Instance part, Read&& read) {
    const std::uint32_t begin = mesh_.face_count();
    if (!read()) return false;
    if (!part.inverse_resources().empty()) {
      described_.push_back({part, begin, static_cast<std::uint32_t>(mesh_.face_count())});
    }
    return true;
  }

  bool AppendFace(step::Instance face) {
    const bool flat = ForEachPart(face, [&](step::Instance part) {
      if (!part.IsA("IfcFaceBound")) return part.IsA("IfcPlane");
      const std::size_t first = mesh_.corners.size();
      if (!AppendCorners(part.Follow("Bound"))) return false;
      if (!part["Orientation"].boolean(true)) {
        std::reverse(mesh_.corners.begin() + first, mesh_.corners.end());
      }
      return EndLoop();
    });
    mesh_.EndFace();
    return flat;
  }

  bool AppendCorners(step::Instance loop) {
    if (loop.IsA("IfcPolyLoop")) {
      return ForEachPart(loop, [&](step::Instance point) {
        const auto [entry, added] = point_of_.try_emplace(point.index(), mesh_.points.size());
        if (added) mesh_.points.push_back(reader_.Point(point));
        mesh_.corners.push_back(entry->second);
        return true;
      });
    }
    const std::optional<Path> path = ReadCurve(reader_, loop, budget_);
    if (!path) return false;
    for (const Edge& edge : *path) {
      if (!edge.straight()) return false;
      mesh_.corners.push_back(mesh_.points.size());
      mesh_.points.push_back(edge.from);
    }
    return true;
  }

  bool EndLoop() {
    const std::size_t count = mesh_.corners.size() - mesh_.loops.back();
    budget_.Spend(count);
    mesh_.EndLoop();
    return count > 0 && !budget_.spent();
  }

  bool AppendBoundedPlane(step::Instance surface) {
    Outline outline;
    const bool polygonal = ForEachPart(surface, [&](step::Instance part) {
      if (part.IsA("IfcPlane")) return true;
      std::optional<Path> path = ReadCurve(reader_, part, budget_);
      if (!path || !std::all_of(path->begin(), path->end(), std::mem_fn(&Edge::straight))) {
        return false;
      }
      outline.push_back({*std::move(path), !outline.empty()});
      return true;
    });
    if (!polygonal) return false;
    Mesh flat;
    AppendFaces(outline, kAxisZ, Vec3(0), flat);
    mesh_.Append(flat, reader_.Axes(surface.Follow("BasisSurface").Follow("Position")));
    return true;
  }

  bool AppendFaceSet(step::Instance set) {
    if (!mesh_.points.empty()) return false;
    mesh_.points = reader_.PointList(set.Follow("Coordinates"));
    set["PnIndex"].AppendIntegers(indirection_);
    if (!set.IsA("IfcTriangulatedFaceSet")) {
      const std::vector<step::Instance> faces = set.FollowAll("Faces");
      return std::all_of(faces.begin(), faces.end(), [&](step::Instance face) {
        return Described(face, [&] { return AppendIndexedFace(face); });
      });
    }
    if (!AppendIndices(set["CoordIndex"]) || mesh_.corners.size() % 3 != 0) return false;
    const std::size_t triangles = mesh_.corners.size() / 3;
    mesh_.loops.resize(triangles + 1);
    mesh_.faces.resize(triangles + 1);
    for (std::uint32_t i = 0; i <= triangles; ++i) {
      mesh_.loops[i] = 3 * i;
      mesh_.faces[i] = i;
    }
    return true;
  }

  bool AppendIndexedFace(step::Instance face) {
    if (!AppendIndices(face["CoordIndex"]) || !EndLoop()) return false;
    for (const step::Parameter hole : face["InnerCoordIndices"]) {
      if (!AppendIndices(hole) || !EndLoop()) return false;
    }
    mesh_.EndFace();
    return true;
  }

  bool AppendIndices(step::Parameter list) {
    const auto within = [](std::int64_t index, std::size_t size) {
      return index >= 1 && static_cast<std::size_t>(index) <= size;
    };
    indices_.clear();
    list.AppendIntegers(indices_);
    if (mesh_.corners.empty()) mesh_.corners.reserve(indices_.size());
    for (std::int64_t index : indices_) {
      if (!indirection_.empty()) {
        if (!within(index, indirection_.size())) return false;
        index = indirection_[index - 1];
      }
      if (!within(index, mesh_.points.size())) return false;
      mesh_.corners.push_back(index - 1);
    }
    return true;
  }

  GeometryReader& reader_;
  Budget& budget_;
  Mesh mesh_;
  std::vector<DescribedFaces> described_;
  absl::flat_hash_map<step::Index, std::uint32_t> point_of_;
  std::vector<std::int64_t> indices_;
  std::vector<std::int64_t> indirection_;
};

}  // namespace

std::optional<Faces> ReadFaces(GeometryReader& reader, step::Instance item, Budget& budget) {
  FaceReader faces(reader, budget);
  if (!faces.Append(item)) return std::nullopt;
  Faces result = faces.Take();
  if (item.IsA("IfcFaceBasedSurfaceModel")) result.mesh.sidedness = Sidedness::kIfConsistent;
  const std::vector<Vec3>& points = result.mesh.points;
  if (result.mesh.corners.empty() ||
      !std::all_of(points.begin(), points.end(), [](const Vec3& p) { return IsKnown(p); })) {
    return std::nullopt;
  }
  return result;
}

}  // namespace ifcrev::shape
