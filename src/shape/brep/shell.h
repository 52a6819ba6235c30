// A shell of curved faces, with its edges divided into chords that neighbouring faces share.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/status/statusor.h"
#include "shape/brep/surface.h"
#include "shape/vertex_welder.h"

namespace ifcrev::shape {

// From one vertex to another.
using VertexPair = std::pair<std::uint32_t, std::uint32_t>;
// Vertices, of which the last is joined to the first.
using VertexRing = std::vector<std::uint32_t>;

struct ShellEdge {
  struct Corner {
    std::uint32_t vertex;
    double parameter;
    double sag;  // of the chord that ends here
  };
  SharedCurve curve;
  std::vector<Corner> corners;  // at least one
};

struct EdgeUse {
  std::uint32_t edge;
  bool forward;
};

struct ShellFace {
  struct Sphere {
    Vec3 centre;
    double radius;
  };
  SharedSurface surface;  // null for a plane
  std::optional<Sphere> sphere;
  // Whether the loops claim to go counter-clockwise round the face in the surface's parameters.
  bool same_sense = true;
  bool has_outer_bound = false;
  std::vector<std::vector<EdgeUse>> loops;
  std::vector<Vec3> inner_points;  // known to be in the face, such as those of vertex loops
  absl::flat_hash_map<std::uint32_t, Vec2> parameters;  // of the vertices, once they are found

  bool flat() const { return !surface || surface->flat(); }
};

class BrepShell {
 public:
  BrepShell(const Fineness& fineness, Work& work);

  // For the faces. Edges and grids are finer, since a face sags in two directions.
  const Fineness& fineness() const { return fineness_; }
  Fineness grid_fineness() const {
    return {fineness_.sag * 0.42, fineness_.angle, fineness_.most_faces};
  }
  Work& work() { return work_; }
  // The kResourceExhausted error.
  absl::Status Exhausted() const;

  // Points within a micrometre are one vertex.
  std::uint32_t Vertex(const Vec3& point);
  // One within a face, which is not looked for among the others.
  std::uint32_t InnerVertex(const Vec3& point);
  const std::vector<Vec3>& points() const { return points_; }

  // Each adds an edge, or finds the same one: some files write an edge once for each face. The edge
  // on a curve ends at `ends`, if they are given, and not quite where the curve does.
  EdgeUse AddStraightEdge(std::uint32_t from, std::uint32_t to);
  absl::StatusOr<EdgeUse> AddEdge(const CurvePart& part, const std::optional<VertexPair>& ends);
  // The four sides of a rectangle of a surface's parameters, first along u.
  absl::StatusOr<std::vector<EdgeUse>> AddRectangle(const SharedSurface& surface, const Vec2& from,
                                                    const Vec2& to);
  VertexPair EndsOf(EdgeUse use) const;
  // The vertices of each loop that has more than one.
  std::vector<VertexRing> RingsOf(const ShellFace& face) const;
  // The parameters of a vertex on the face's surface.
  Vec2 ParametersOf(ShellFace& face, std::uint32_t vertex, const std::optional<Vec2>& hint);

  std::vector<ShellEdge> edges;
  std::vector<ShellFace> faces;
  bool closed = false;  // what the file says
  bool is_void = false;

 private:
  std::optional<EdgeUse> FindEdge(const CurvePart& part, const VertexPair& ends);

  Fineness fineness_;
  Work& work_;
  VertexWelder welder_;
  std::vector<std::uint32_t> welded_;  // the vertex for each of the welder's numbers
  std::vector<Vec3> points_;
  absl::flat_hash_map<VertexPair, std::uint32_t> straight_edges_;
  absl::flat_hash_map<VertexPair, std::vector<std::uint32_t>> curved_edges_;
};

// The same rings without the chords that they run along both ways. The vertices that are left out
// are appended to `removed`.
std::vector<VertexRing> WithoutSeams(const std::vector<VertexRing>& rings,
                                     std::vector<std::uint32_t>& removed);

// The pole of the surface that is at the point, or null.
const Pole* PoleAt(const ParametricSurface& surface, const Vec3& point);

}  // namespace ifcrev::shape
