#include "shape/tessellation/extrusion.h"

#include "shape/tessellation/chords.h"

namespace ifcrev::shape {

absl::StatusOr<Tessellation> TessellateExtrusion(const Extrusion& extrusion,
                                                 const Fineness& fineness) {
  Tessellation result{.solid = extrusion.solid};
  Mesh& mesh = result.mesh;
  if (!extrusion.solid) mesh.sidedness = Sidedness::kNone;
  std::vector<Chords> rings;
  std::vector<std::uint32_t> starts;  // of each ring's points, which alternate bottom and top
  for (const Ring& ring : extrusion.outline) {
    Chords chords = Divide(ring.path, fineness);
    if (mesh.face_count() + chords.sag.size() > fineness.most_faces) return TooManyFaces(fineness);
    if (extrusion.solid && !chords.closed()) {
      if (ring.hole) continue;
      return absl::UnimplementedError("its profile encloses no area");
    }
    chords.hole = ring.hole;
    if (extrusion.solid && (glm::dot(chords.AreaVector(), extrusion.sweep) < 0) != ring.hole) {
      chords.Reverse();
    }
    const auto start = static_cast<std::uint32_t>(mesh.points.size());
    for (const Vec3& point : chords.points) {
      mesh.points.insert(mesh.points.end(), {point, point + extrusion.sweep});
    }
    for (std::uint32_t i = 0; i < chords.sag.size(); ++i) {
      const std::uint32_t from = start + 2 * i;
      const std::uint32_t to = start + 2 * static_cast<std::uint32_t>(chords.next(i));
      mesh.corners.insert(mesh.corners.end(), {from, to, to + 1, from + 1});
      mesh.EndLoop();
      result.EndFace(chords.sag[i], chords.sag[i]);
    }
    rings.push_back(std::move(chords));
    starts.push_back(start);
  }
  if (!extrusion.solid) return result;
  for (const std::uint32_t top : {0, 1}) {
    double outline_sag = 0;
    for (std::size_t r = 0; r < rings.size(); ++r) {
      const auto size = static_cast<std::uint32_t>(rings[r].points.size());
      for (std::uint32_t i = 0; i < size; ++i) {
        mesh.corners.push_back(starts[r] + 2 * (top != 0 ? i : size - 1 - i) + top);
        outline_sag = std::max(outline_sag, rings[r].sag[i]);
      }
      mesh.EndLoop();
      if (r + 1 == rings.size() || !rings[r + 1].hole) {
        result.EndFace(0, std::exchange(outline_sag, 0));
      }
    }
  }
  return result;
}

}  // namespace ifcrev::shape
