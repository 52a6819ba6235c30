// Surfaces made of flat faces.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "shape/profiles.h"
#include "shape/transform.h"

namespace ifcrev::shape {

// Whether the direction of a mesh's loops says where its outside is.
enum class Sidedness : std::uint8_t {
  kStrict,
  kIfConsistent,  // a face-based surface model, whose faces need not agree on it
  kNone,          // a swept curve
};

// A face is an outer loop, counter-clockwise from outside, and then its holes, clockwise.
struct Mesh {
  std::vector<Vec3> points;
  std::vector<std::uint32_t> corners;      // indices of points, loop after loop
  std::vector<std::uint32_t> loops = {0};  // where each loop starts in `corners`, and the last ends
  std::vector<std::uint32_t> faces = {0};  // the same for faces in `loops`
  Sidedness sidedness = Sidedness::kStrict;

  std::size_t face_count() const { return faces.size() - 1; }
  std::span<const std::uint32_t> loop(std::size_t index) const {
    return std::span(corners).subspan(loops[index], loops[index + 1] - loops[index]);
  }

  // Each closes what was added since the last call. EndFace puts the largest loop first, and turns
  // the others against it: files are not reliable in either.
  void EndLoop() { loops.push_back(corners.size()); }
  void EndFace();

  // Calls visit(from, to) with the point indices of every edge of a face.
  template <typename Visit>
  void ForEachEdge(std::size_t face, Visit&& visit) const {
    for (std::size_t index = faces[face]; index < faces[face + 1]; ++index) {
      const std::span<const std::uint32_t> ring = loop(index);
      for (std::size_t i = 0; i < ring.size(); ++i) {
        visit(ring[i], ring[i + 1 == ring.size() ? 0 : i + 1]);
      }
    }
  }

  // Perpendicular to the loop, and as long as twice its area.
  Vec3 AreaVector(std::size_t index) const;

  // A mirror turns the loops round, so that outside stays outside.
  void Append(const Mesh& other, const Transform& transform);
  // The chosen faces, with only the points that they use.
  Mesh Select(std::span<const std::uint32_t> chosen) const;
};

// Adds one face for each outer ring, facing along `normal`. Arcs are sampled.
void AppendFaces(const Outline& outline, const Vec3& normal, const Vec3& offset, Mesh& mesh);
// The surface that the outline sweeps, closed at both ends if `solid`. Arcs are sampled.
Mesh Extrude(const Outline& outline, const Vec3& sweep, bool solid);

}  // namespace ifcrev::shape
