#include "shape/tessellation/loft_mesh.h"

#include <numeric>

#include "shape/vertex_welder.h"

namespace ifcrev::shape {
namespace {

constexpr double kOnePoint = 1e-7;
// The segments of a file's directrix often miss each other a little.
constexpr double kWidestJoint = 1e-3;

}  // namespace

LoftMesh::LoftMesh(bool solid) : result_{.solid = solid} {
  if (!solid) result_.mesh.sidedness = Sidedness::kNone;
}

double LoftMesh::GapTo(const Section& section, const End& end) const {
  if (section.size() != end.points.size()) return kInfinity;
  double gap = 0;
  for (std::size_t i = 0; i < section.size(); ++i) {
    gap = std::max(gap, glm::distance(section[i], result_.mesh.points[end.points[i]]));
  }
  return gap > kOnePoint ? gap : 0;
}

// For the same section with other points repeated.
bool LoftMesh::Renumber(const Section& section) {
  VertexWelder welder(10 * kOnePoint, section.size());
  std::vector<std::uint32_t> known;
  for (const std::uint32_t point : last_.points) {
    if (welder.Number(result_.mesh.points[point]) == known.size()) known.push_back(point);
  }
  std::vector<std::uint32_t> points;
  std::vector<bool> used(known.size());
  for (const Vec3& point : section) {
    const std::uint32_t number = welder.Number(point);
    if (number >= known.size()) return false;
    used[number] = true;
    points.push_back(known[number]);
  }
  if (std::find(used.begin(), used.end(), false) != used.end()) return false;
  last_.points = std::move(points);
  return true;
}

double LoftMesh::Start(const Rings& rings, const Section& section) {
  if (last_.rings != nullptr) {
    const double gap = GapTo(section, last_);
    if (gap <= kWidestJoint || Renumber(section)) {
      last_.rings = &rings;
      return gap <= kWidestJoint ? gap : 0;
    }
    EndRun(true);
  }
  last_ = {&rings};
  Advance(section, 0);
  first_ = last_;
  return 0;
}

const std::vector<std::uint32_t>& LoftMesh::Advance(const Section& section, double outline_scale) {
  std::vector<Vec3>& all = result_.mesh.points;
  std::vector<std::uint32_t> points;
  points.reserve(section.size());
  for (const Chords& ring : *last_.rings) {
    const std::size_t start = points.size();
    for (std::size_t i = start; i < start + ring.points.size(); ++i) {
      const auto is_at = [&](std::uint32_t point) {
        return Near(all[point], section[i], kOnePoint);
      };
      if (i > start && is_at(points[i - 1])) {
        points.push_back(points[i - 1]);
      } else if (i > start && is_at(points[start])) {
        points.push_back(points[start]);
      } else if (!last_.points.empty() && is_at(last_.points[i])) {
        points.push_back(last_.points[i]);
      } else {
        points.push_back(all.size());
        all.push_back(section[i]);
      }
    }
  }
  last_.points = std::move(points);
  last_.outline_scale = outline_scale;
  if (first_.outline_scale == 0) first_.outline_scale = outline_scale;
  return last_.points;
}

bool LoftMesh::AddLoop(std::span<const std::uint32_t> corners) {
  Mesh& mesh = result_.mesh;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (corners[i] != corners[(i + 1) % corners.size()]) mesh.corners.push_back(corners[i]);
  }
  if (mesh.corners.size() < mesh.loops.back() + 3) {
    mesh.corners.resize(mesh.loops.back());
    return false;
  }
  mesh.EndLoop();
  return true;
}

void LoftMesh::AddFace(std::span<const std::uint32_t> corners, double sag, double outline_sag) {
  if (AddLoop(corners)) result_.EndFace(sag, outline_sag);
}

void LoftMesh::AddCaps(const End& end, bool reversed) {
  auto start = end.points.begin();
  bool has_outline = false;
  double sag = 0;
  for (auto ring = end.rings->begin(); ring != end.rings->end(); ++ring) {
    std::vector<std::uint32_t> corners(start, start + std::ssize(ring->points));
    start += std::ssize(ring->points);
    if (reversed) std::reverse(corners.begin(), corners.end());
    if (ring->closed() && (has_outline || !ring->hole) && AddLoop(corners)) {
      has_outline = true;
      sag = std::max(sag, *std::max_element(ring->sag.begin(), ring->sag.end()));
    }
    if (has_outline && (ring + 1 == end.rings->end() || !(ring + 1)->hole)) {
      result_.EndFace(0, sag * end.outline_scale);
      has_outline = false;
      sag = 0;
    }
  }
}

bool LoftMesh::JoinLastToFirst() {
  Mesh& mesh = result_.mesh;
  Section last;
  for (const std::uint32_t point : last_.points) last.push_back(mesh.points[point]);
  if (first_face_ > 0 || GapTo(last, first_) > 100 * kOnePoint) return false;
  std::vector<std::uint32_t> renumbered(mesh.points.size());
  std::iota(renumbered.begin(), renumbered.end(), 0);
  for (std::size_t i = 0; i < last.size(); ++i) renumbered[last_.points[i]] = first_.points[i];
  for (std::uint32_t& corner : mesh.corners) corner = renumbered[corner];
  return true;
}

void LoftMesh::EndRun(bool capped) {
  Mesh& mesh = result_.mesh;
  if (!result_.solid) {
    first_face_ = mesh.face_count();
    return;
  }
  if (capped) {
    AddCaps(first_, true);
    AddCaps(last_, false);
  }
  const std::size_t first_loop = mesh.faces[first_face_];
  const Vec3 base = mesh.points[first_.points.front()];
  double volume = 0;
  for (std::size_t loop = first_loop; loop + 1 < mesh.loops.size(); ++loop) {
    volume += glm::dot(mesh.points[mesh.loop(loop).front()] - base, mesh.AreaVector(loop));
  }
  for (std::size_t loop = first_loop; volume < 0 && loop + 1 < mesh.loops.size(); ++loop) {
    std::reverse(mesh.corners.begin() + mesh.loops[loop],
                 mesh.corners.begin() + mesh.loops[loop + 1]);
  }
  first_face_ = mesh.face_count();
}

Tessellation LoftMesh::Finish() {
  if (last_.rings != nullptr) EndRun(!JoinLastToFirst());
  return std::move(result_);
}

}  // namespace ifcrev::shape
