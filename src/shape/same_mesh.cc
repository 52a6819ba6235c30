// Four tries, each dearer than the last: the same faces in the same order; the same faces in any
// order; the same border in each plane; and for the faces that are left, the same border and each
// lying on the other mesh.
#include "shape/same_mesh.h"

#include <array>
#include <numeric>
#include <optional>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "shape/face_index.h"
#include "shape/same_path.h"
#include "shape/vertex_welder.h"
#include "step/hash.h"

namespace ifcrev::shape {
namespace {

bool SameFacesInOrder(const Mesh& a, const Mesh& b, double tolerance) {
  return a.loops == b.loops && a.faces == b.faces &&
         std::equal(a.corners.begin(), a.corners.end(), b.corners.begin(),
                    [&](std::uint32_t x, std::uint32_t y) {
                      return Near(a.points[x], b.points[y], tolerance);
                    });
}

// A mesh whose points are numbered alike with those of the other.
struct WeldedMesh {
  WeldedMesh(const Mesh& source, VertexWelder& welder)
      : mesh(source), numbers(source.points.size(), kUnused) {
    for (const std::uint32_t corner : mesh.corners) {
      if (numbers[corner] == kUnused) numbers[corner] = welder.Number(mesh.points[corner]);
    }
    keyed_faces.reserve(mesh.face_count());
    for (std::uint32_t face = 0; face < mesh.face_count(); ++face) {
      std::uint64_t key = 0;
      ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
        key += step::Mix(step::Mix(0, from), to);
      });
      keyed_faces.emplace_back(key, face);
    }
    std::sort(keyed_faces.begin(), keyed_faces.end());
  }

  template <typename Visit>
  void ForEachEdge(std::uint32_t face, Visit&& visit) const {
    mesh.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
      if (numbers[from] != numbers[to]) visit(numbers[from], numbers[to]);
    });
  }

  std::vector<std::uint32_t> FacesNotIn(const WeldedMesh& other) const {
    std::vector<std::uint32_t> faces;
    auto theirs = other.keyed_faces.begin();
    for (const auto& [key, face] : keyed_faces) {
      while (theirs != other.keyed_faces.end() && theirs->first < key) ++theirs;
      if (theirs != other.keyed_faces.end() && theirs->first == key) {
        ++theirs;
      } else {
        faces.push_back(face);
      }
    }
    return faces;
  }

  static constexpr std::uint32_t kUnused = ~std::uint32_t{0};

  const Mesh& mesh;
  std::vector<std::uint32_t> numbers;
  std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed_faces;  // by a hash of their edges
};

// The edges of some faces, less those that two of them run along in opposite directions.
class Border {
 public:
  void Add(const WeldedMesh& mesh, const std::vector<std::uint32_t>& faces, int sign) {
    for (const std::uint32_t face : faces) {
      mesh.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
        net_[std::pair<std::uint32_t, std::uint32_t>(std::minmax(from, to))] +=
            from < to ? sign : -sign;
      });
    }
  }

  bool empty() const {
    return std::all_of(net_.begin(), net_.end(), [](auto& edge) { return edge.second == 0; });
  }

  // Whether two faces run along one edge in the same direction.
  bool Contradicts() const {
    return std::any_of(net_.begin(), net_.end(),
                       [](auto& edge) { return std::abs(edge.second) > 1; });
  }

  Path Edges(const VertexWelder& welder, bool sided) const {
    Path edges;
    for (const auto& [ends, net] : net_) {
      const Edge edge{welder.point(ends.first), welder.point(ends.second)};
      if (sided ? net != 0 : net % 2 != 0) edges.push_back(net > 0 ? edge : edge.Reversed());
    }
    return edges;
  }

 private:
  absl::flat_hash_map<std::pair<std::uint32_t, std::uint32_t>, int> net_;
};

// Numbers the planes that faces lie in. Noise may give one plane two numbers, but faces with one
// number are in one plane and face the same way.
class Planes {
 public:
  explicit Planes(double tolerance)
      : tolerance_(tolerance), normals_(1e-3, 0), heights_(tolerance / 2, 0) {}

  std::optional<std::uint32_t> Number(const Mesh& mesh, std::uint32_t face) {
    const Vec3 own = glm::normalize(mesh.AreaVector(mesh.faces[face]));
    if (!IsKnown(own)) return std::nullopt;
    const std::uint32_t direction = normals_.Number(own);
    const Vec3 normal = normals_.point(direction);
    const double height = glm::dot(normal, mesh.points[mesh.loop(mesh.faces[face]).front()]);
    const std::uint32_t plane = heights_.Number({height, direction * (1 + tolerance_), 0});
    bool flat = true;
    mesh.ForEachEdge(face, [&](std::uint32_t corner, std::uint32_t) {
      flat = flat && std::abs(glm::dot(normal, mesh.points[corner]) - heights_.point(plane).x) <=
                         tolerance_ / 2;
    });
    return flat ? std::optional(plane) : std::nullopt;
  }

 private:
  double tolerance_;
  VertexWelder normals_;
  VertexWelder heights_;
};

// Drops the faces in each plane in which those of the two meshes have the same border.
void DropEqualPlanes(const WeldedMesh& a, std::vector<std::uint32_t>& faces_a, const WeldedMesh& b,
                     std::vector<std::uint32_t>& faces_b, double tolerance) {
  Planes planes(tolerance);
  std::vector<std::array<std::vector<std::uint32_t>, 2>> by_plane;
  const auto sort_in = [&](const Mesh& mesh, std::vector<std::uint32_t>& faces, int side) {
    std::erase_if(faces, [&](std::uint32_t face) {
      const std::optional<std::uint32_t> plane = planes.Number(mesh, face);
      if (!plane) return false;
      if (*plane >= by_plane.size()) by_plane.resize(*plane + 1);
      by_plane[*plane][side].push_back(face);
      return true;
    });
  };
  sort_in(a.mesh, faces_a, 0);
  sort_in(b.mesh, faces_b, 1);
  for (const auto& [in_a, in_b] : by_plane) {
    Border border;
    border.Add(a, in_a, 1);
    border.Add(b, in_b, -1);
    if (border.empty()) continue;
    faces_a.insert(faces_a.end(), in_a.begin(), in_a.end());
    faces_b.insert(faces_b.end(), in_b.begin(), in_b.end());
  }
}

bool HasOutside(const WeldedMesh& welded) {
  const Sidedness sidedness = welded.mesh.sidedness;
  if (sidedness != Sidedness::kIfConsistent) return sidedness == Sidedness::kStrict;
  std::vector<std::uint32_t> all(welded.mesh.face_count());
  std::iota(all.begin(), all.end(), 0);
  Border border;
  border.Add(welded, all, 1);
  return !border.Contradicts();
}

}  // namespace

bool SameSurface(const Mesh& a, const Mesh& b, double tolerance) {
  if (SameFacesInOrder(a, b, tolerance)) return true;

  VertexWelder welder(tolerance, std::min(a.points.size(), a.corners.size()));
  const WeldedMesh welded_a(a, welder);
  const WeldedMesh welded_b(b, welder);
  std::vector<std::uint32_t> only_a = welded_a.FacesNotIn(welded_b);
  std::vector<std::uint32_t> only_b = welded_b.FacesNotIn(welded_a);
  DropEqualPlanes(welded_a, only_a, welded_b, only_b, tolerance);
  if (only_a.empty() && only_b.empty()) return true;

  const bool sided = HasOutside(welded_a) && HasOutside(welded_b);
  const FaceIndex surface_a(a, tolerance);
  const FaceIndex surface_b(b, tolerance);
  if (!surface_b.Contains(surface_a, only_a, sided) ||
      !surface_a.Contains(surface_b, only_b, sided)) {
    return false;
  }
  // A hole can slip between the points that were tried, but it has a border.
  Border border;
  border.Add(welded_a, only_a, 1);
  border.Add(welded_b, only_b, -1);
  return CancelsOut(border.Edges(welder, sided), 2 * tolerance, sided);
}

}  // namespace ifcrev::shape
