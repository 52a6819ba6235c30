#include "shape/clipping.h"

#include <optional>

#include "shape/vertex_welder.h"

namespace ifcrev::shape {
namespace {

constexpr double kOnPlane = 1e-7;

// Whether a point is on the inner side of every edge of a half-space's boundary.
bool WithinBoundary(const HalfSpace& half, const Vec3& point) {
  constexpr double kOnBoundary = 1e-5;
  bool left = false;
  bool right = false;
  for (const Edge& edge : half.boundary) {
    if (!edge.straight()) return false;
    const Vec3 along = edge.to - edge.from;
    const double side = glm::dot(glm::cross(along, point - edge.from), half.axis);
    left = left || side > kOnBoundary * glm::length(along);
    right = right || side < -kOnBoundary * glm::length(along);
  }
  return !left || !right;
}

class Cut {
 public:
  Cut(const HalfSpace& half, const Transform& place) : half_(half), back_(place.Inverse()) {}

  bool Reaches(const Mesh& mesh) const {
    return std::any_of(mesh.corners.begin(), mesh.corners.end(), [&](std::uint32_t corner) {
      return Height(mesh.points[corner]) < -kOnPlane;
    });
  }

  // Absent if the half-space's boundary leaves some of what is behind its plane.
  std::optional<Mesh> Apply(const Mesh& mesh) {
    for (std::size_t face = 0; face < mesh.face_count(); ++face) {
      for (std::size_t index = mesh.faces[face]; index < mesh.faces[face + 1]; ++index) {
        if (!AddLoop(mesh, mesh.loop(index))) return std::nullopt;
      }
      rest_.EndFace();
    }
    AddCap();
    return std::move(rest_);
  }

 private:
  double Height(const Vec3& point) const {
    return glm::dot(back_(point) - half_.point, half_.outward);
  }

  std::uint32_t AddCorner(const Vec3& point) {
    rest_.corners.push_back(rest_.points.size());
    rest_.points.push_back(point);
    return rest_.corners.back();
  }

  // What lies on the plane goes too, and the cap brings back as much of it as bounds the solid.
  bool AddLoop(const Mesh& mesh, std::span<const std::uint32_t> loop) {
    std::vector<std::uint32_t> exits;
    std::vector<std::uint32_t> entries;
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const Vec3& from = mesh.points[loop[i]];
      const Vec3& to = mesh.points[loop[(i + 1) % loop.size()]];
      const double a = Height(from);
      const double b = Height(to);
      if (a > kOnPlane) AddCorner(from);
      if (a < -kOnPlane && !WithinBoundary(half_, back_(from))) return false;
      if ((a > kOnPlane) == (b > kOnPlane)) continue;
      const Vec3 crossing = from + (to - from) * std::clamp(a / (a - b), 0.0, 1.0);
      if (std::min(a, b) < -kOnPlane && !WithinBoundary(half_, back_(crossing))) return false;
      (a > kOnPlane ? exits : entries).push_back(AddCorner(crossing));
    }
    if (rest_.corners.size() > rest_.loops.back()) rest_.EndLoop();
    const std::size_t skip = !exits.empty() && entries.front() < exits.front() ? 1 : 0;
    for (std::size_t i = 0; i < exits.size(); ++i) {
      cap_edges_.emplace_back(entries[(i + skip) % entries.size()], exits[i]);
    }
    return true;
  }

  // Joins the edges that the cut left, into one face.
  void AddCap() {
    VertexWelder welder(10 * kOnPlane, cap_edges_.size());
    std::vector<std::vector<std::uint32_t>> onward;
    for (const auto& [from, to] : cap_edges_) {
      const std::uint32_t start = welder.Number(rest_.points[from]);
      const std::uint32_t end = welder.Number(rest_.points[to]);
      onward.resize(std::max<std::size_t>(onward.size(), std::max(start, end) + 1));
      if (start != end) onward[start].push_back(end);
    }
    for (std::uint32_t first = 0; first < onward.size(); ++first) {
      for (std::uint32_t at = first; !onward[at].empty();) {
        AddCorner(welder.point(at));
        const std::uint32_t next = onward[at].back();
        onward[at].pop_back();
        at = next;
      }
      if (rest_.corners.size() > rest_.loops.back()) rest_.EndLoop();
    }
    rest_.EndFace();
  }

  const HalfSpace& half_;
  Transform back_;
  Mesh rest_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> cap_edges_;
};

}  // namespace

Clipped Clip(const BooleanResult& difference) {
  constexpr std::size_t kMostWork = 1'000'000;
  const PlacedGeometry& first = difference.operands.front();
  Clipped clipped;
  clipped.exact = first.as<BooleanResult>() == nullptr && AppendFlatFaces(first, clipped.mesh);
  if (const auto* extrusion = first.as<Extrusion>(); extrusion != nullptr && !clipped.exact) {
    clipped.mesh.Append(Extrude(extrusion->outline, extrusion->sweep, extrusion->solid),
                        first.transform);
  }
  std::size_t work = 0;
  for (const PlacedGeometry& operand : std::span(difference.operands).subspan(1)) {
    const auto* half = operand.as<HalfSpace>();
    if (half == nullptr ||
        (work += clipped.mesh.corners.size() * (1 + half->boundary.size())) > kMostWork) {
      clipped.exact = false;
      continue;
    }
    Cut cut(*half, operand.transform);
    if (!cut.Reaches(clipped.mesh)) continue;
    if (std::optional<Mesh> rest = cut.Apply(clipped.mesh)) {
      clipped.mesh = *std::move(rest);
      clipped.cut = true;
    } else {
      clipped.exact = false;
    }
  }
  return clipped;
}

}  // namespace ifcrev::shape
