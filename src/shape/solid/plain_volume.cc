#include "shape/solid/plain_volume.h"

#include <numeric>

#include "absl/container/flat_hash_map.h"
#include "shape/bounds.h"
#include "shape/box_tree.h"

namespace ifcrev::shape {
namespace {

// Boxes that share less than this only touch, and ends that are nearer meet.
constexpr double kTouching = 1e-6;

double VolumeOfBox(const Bounds& box) {
  const Vec3 size = glm::max(box.size(), 0.0);
  return size.x * size.y * size.z;
}

bool AreApart(const std::vector<Bounds>& boxes) {
  if (boxes.size() < 2) return true;
  const BoxTree tree(boxes);
  for (std::uint32_t i = 0; i < boxes.size(); ++i) {
    if (tree.Any(boxes[i].Grown(-kTouching), [&](std::uint32_t other) { return other != i; })) {
      return false;
    }
  }
  return true;
}

// Each edge adds the triangle from the ring's start to its chord, and an arc adds the segment over
// that chord: its sector less the triangle from its centre.
std::optional<double> RingArea(const Path& ring) {
  if (ring.empty()) return std::nullopt;
  const Vec3 start = ring.front().from;
  Vec3 last = ring.back().to;
  double twice = 0;
  for (const Edge& edge : ring) {
    if (!Near(std::exchange(last, edge.to), edge.from, kTouching)) return std::nullopt;
    twice += glm::cross(edge.from - start, edge.to - start).z;
    if (edge.straight()) continue;
    twice +=
        glm::cross(edge.from - edge.centre, edge.across).z * (edge.sweep - std::sin(edge.sweep));
  }
  return std::abs(twice) / 2;
}

std::optional<double> ExtrusionVolume(const Extrusion& extrusion) {
  if (!extrusion.solid) return std::nullopt;
  double area = 0;
  for (const Ring& ring : extrusion.outline) {
    const std::optional<double> own = RingArea(ring.path);
    if (!own) return std::nullopt;
    area += ring.hole ? -*own : *own;
  }
  return area * std::abs(extrusion.sweep.z);
}

// Whether its faces are one closed surface, on whose outside they agree.
bool IsOneClosedSurface(const Mesh& mesh) {
  absl::flat_hash_map<std::tuple<double, double, double>, std::uint32_t> first_at;
  first_at.reserve(mesh.points.size());
  std::vector<std::uint32_t> vertex(mesh.points.size());
  for (std::uint32_t i = 0; i < vertex.size(); ++i) {
    const Vec3& point = mesh.points[i];
    vertex[i] = first_at.try_emplace({point.x, point.y, point.z}, i).first->second;
  }
  std::vector<std::uint32_t> parent(mesh.face_count());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](std::uint32_t face) {
    while (parent[face] != face) face = parent[face] = parent[parent[face]];
    return face;
  };
  constexpr std::uint32_t kPaired = ~std::uint32_t{0};
  absl::flat_hash_map<std::uint64_t, std::uint32_t> face_along;
  face_along.reserve(mesh.corners.size() / 2);
  std::size_t surfaces = parent.size();
  std::size_t unpaired = 0;
  bool manifold = true;
  for (std::uint32_t face = 0; manifold && face < parent.size(); ++face) {
    mesh.ForEachEdge(face, [&](std::uint32_t from, std::uint32_t to) {
      const std::uint64_t a = vertex[from];
      const std::uint64_t b = vertex[to];
      if (a == b) return;
      const auto opposite = face_along.find(b << 32 | a);
      if (opposite == face_along.end()) {
        manifold = face_along.emplace(a << 32 | b, face).second && manifold;
        ++unpaired;
      } else if (opposite->second == kPaired) {
        manifold = false;
      } else {
        const std::uint32_t other = root(std::exchange(opposite->second, kPaired));
        const std::uint32_t own = root(face);
        surfaces -= own != other;
        parent[own] = other;
        --unpaired;
      }
    });
  }
  return manifold && unpaired == 0 && surfaces == 1;
}

std::optional<double> MeshVolume(const Mesh& mesh) {
  const auto known = [](const Vec3& point) { return IsKnown(point); };
  if (mesh.corners.empty() || !std::all_of(mesh.points.begin(), mesh.points.end(), known) ||
      !IsOneClosedSurface(mesh)) {
    return std::nullopt;
  }
  const Vec3 apex = mesh.points[mesh.corners.front()];
  double sixfold = 0;
  for (std::size_t loop = 0; loop + 1 < mesh.loops.size(); ++loop) {
    if (mesh.loop(loop).empty()) continue;
    sixfold += glm::dot(mesh.points[mesh.loop(loop).front()] - apex, mesh.AreaVector(loop));
  }
  return std::abs(sixfold) / 6;
}

std::optional<double> PieceVolume(const PlacedGeometry& piece) {
  std::optional<double> volume;
  if (const auto* extrusion = piece.as<Extrusion>()) volume = ExtrusionVolume(*extrusion);
  if (const auto* mesh = piece.as<Mesh>()) volume = MeshVolume(*mesh);
  if (!volume || !(*volume > 0) || !IsKnown(*volume)) return std::nullopt;
  return *volume * std::abs(glm::determinant(piece.transform.linear));
}

// Present if the piece fills all of its box.
std::optional<Bounds> AsBox(Evaluator& evaluator, const PlacedGeometry& piece) {
  constexpr double kRounding = 1e-7;
  const std::optional<double> volume = PieceVolume(piece);
  if (!volume) return std::nullopt;
  const Bounds box = BoundsOf(evaluator, {piece});
  if (!(VolumeOfBox(box) - *volume <= kRounding * *volume)) return std::nullopt;
  return box;
}

std::optional<double> PiercedBoxVolume(Evaluator& evaluator, const ElementBody& body) {
  const std::optional<Bounds> host =
      body.shape.size() == 1 ? AsBox(evaluator, body.shape.front()) : std::nullopt;
  if (!host) return std::nullopt;
  double volume = VolumeOfBox(*host);
  std::vector<Bounds> holes;
  for (const Shape& opening : body.openings) {
    for (const PlacedGeometry& piece : opening) {
      const std::optional<Bounds> box = AsBox(evaluator, piece);
      if (!box) return std::nullopt;
      const Bounds hole = {glm::max(box->min, host->min), glm::min(box->max, host->max)};
      if (VolumeOfBox(hole) == 0) continue;
      volume -= VolumeOfBox(hole);
      holes.push_back(hole);
    }
  }
  if (!AreApart(holes)) return std::nullopt;
  return std::max(volume, 0.0);
}

}  // namespace

std::optional<double> PlainVolume(Evaluator& evaluator, const ElementBody& body) {
  if (body.shape.empty()) return std::nullopt;
  if (!body.openings.empty()) return PiercedBoxVolume(evaluator, body);
  if (body.shape.size() > 1) {
    std::vector<Bounds> boxes;
    boxes.reserve(body.shape.size());
    for (const PlacedGeometry& piece : body.shape) {
      boxes.push_back(BoundsOf(evaluator, {piece}));
      if (!IsKnown(boxes.back().size())) return std::nullopt;
    }
    if (!AreApart(boxes)) return std::nullopt;
  }
  double sum = 0;
  for (const PlacedGeometry& piece : body.shape) {
    const std::optional<double> volume = PieceVolume(piece);
    if (!volume) return std::nullopt;
    sum += *volume;
  }
  return sum;
}

}  // namespace ifcrev::shape
