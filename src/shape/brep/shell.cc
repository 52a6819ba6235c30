#include "shape/brep/shell.h"

#include "absl/container/flat_hash_set.h"
#include "base/status.h"

namespace ifcrev::shape {

BrepShell::BrepShell(const Fineness& fineness, Work& work)
    : fineness_(fineness), work_(work), welder_(1e-6, 64) {
  // Which way a chord goes round a closed surface must be beyond doubt.
  fineness_.angle = std::min(fineness_.angle, kPi / 4);
}

absl::Status BrepShell::Exhausted() const {
  return work_.spent() ? absl::ResourceExhaustedError("its curved faces take too much work")
                       : TooManyFaces(fineness_);
}

std::uint32_t BrepShell::Vertex(const Vec3& point) {
  work_.Spend(200);
  const std::uint32_t number = welder_.Number(point);
  if (number == welded_.size()) welded_.push_back(InnerVertex(point));
  return welded_[number];
}

std::uint32_t BrepShell::InnerVertex(const Vec3& point) {
  points_.push_back(point);
  return points_.size() - 1;
}

EdgeUse BrepShell::AddStraightEdge(std::uint32_t from, std::uint32_t to) {
  const VertexPair ends = std::minmax(from, to);
  const auto [entry, added] = straight_edges_.try_emplace(ends, edges.size());
  if (added) {
    edges.push_back({MakeLine(points_[ends.first], points_[ends.second] - points_[ends.first]),
                     {{ends.first, 0, 0}, {ends.second, 1, 0}}});
  }
  return {entry->second, from <= to};
}

// An edge is the same if each of its corners is where the part is at that share of its parameters.
std::optional<EdgeUse> BrepShell::FindEdge(const CurvePart& part, const VertexPair& ends) {
  const auto found = curved_edges_.find(VertexPair(std::minmax(ends.first, ends.second)));
  if (found == curved_edges_.end()) return std::nullopt;
  for (const std::uint32_t index : found->second) {
    const ShellEdge& edge = edges[index];
    const double first = edge.corners.front().parameter;
    const double span = edge.corners.back().parameter - first;
    for (const bool forward : {true, false}) {
      const auto matches = [&](double t) {
        const double share = forward ? (t - first) / span : 1 - (t - first) / span;
        return work_.Spend(200) &&
               Near(part.curve->At(std::lerp(part.from, part.to, share)), edge.curve->At(t), 1e-6);
      };
      const auto differs = [&](const ShellEdge::Corner& a, const ShellEdge::Corner& b) {
        return !matches(b.parameter) || !matches((a.parameter + b.parameter) / 2);
      };
      if (EndsOf({index, forward}) == ends &&
          std::adjacent_find(edge.corners.begin(), edge.corners.end(), differs) ==
              edge.corners.end()) {
        return EdgeUse{index, forward};
      }
    }
  }
  return std::nullopt;
}

absl::StatusOr<EdgeUse> BrepShell::AddEdge(const CurvePart& part,
                                           const std::optional<VertexPair>& ends) {
  if (!IsKnown(part.span)) return absl::UnimplementedError("an edge of it has no ends");
  if (ends) {
    if (const std::optional<EdgeUse> same = FindEdge(part, *ends)) return *same;
  }
  std::optional<std::vector<CurveSample>> samples =
      part.curve->Sample(part.from, part.to, grid_fineness());
  if (!samples || !work_.Spend(10 * part.curve->cost()) ||
      points_.size() + samples->size() > 2 * fineness_.most_faces) {
    return Exhausted();
  }
  // With one chord, the face between a flat arc and a line would have no area.
  if (samples->size() == 2 && samples->back().sag > 0) {
    const double middle = (part.from + part.to) / 2;
    samples->insert(samples->begin() + 1, {middle, part.curve->At(middle), samples->back().sag});
  }
  ShellEdge edge{part.curve};
  edge.corners.reserve(samples->size());
  for (const CurveSample& sample : *samples) {
    if (!IsKnown(sample.point)) return absl::UnimplementedError("an edge of it is not known");
    const bool first = edge.corners.empty();
    const bool given = ends && (first || &sample == &samples->back());
    const std::uint32_t vertex =
        given ? (first ? ends->first : ends->second) : Vertex(sample.point);
    edge.corners.push_back({vertex, sample.parameter, sample.sag});
  }
  for (const std::size_t end : {std::size_t{0}, samples->size() - 1}) {
    const double gap = glm::distance(points_[edge.corners[end].vertex], (*samples)[end].point);
    if (gap > ParametricCurve::kClosingGap) edge.corners[std::max<std::size_t>(end, 1)].sag += gap;
  }
  if (ends) curved_edges_[std::minmax(ends->first, ends->second)].push_back(edges.size());
  edges.push_back(std::move(edge));
  return EdgeUse{static_cast<std::uint32_t>(edges.size() - 1), true};
}

// Opposite sides are sampled in the same direction, so that those of a seam get the same vertices.
absl::StatusOr<std::vector<EdgeUse>> BrepShell::AddRectangle(const SharedSurface& surface,
                                                             const Vec2& from, const Vec2& to) {
  if (!IsKnown(Vec3(to - from, 0))) return absl::UnimplementedError("a face of it has no bounds");
  const Vec3 along_u(to.x - from.x, 0, 0);
  const Vec3 along_v(0, to.y - from.y, 0);
  const Vec3 start(from, 0);
  std::vector<EdgeUse> loop;
  for (const SharedCurve& side : {MakeLine(start, along_u), MakeLine(start + along_u, along_v),
                                  MakeLine(start + along_v, along_u), MakeLine(start, along_v)}) {
    IFCREV_ASSIGN_OR_RETURN(const EdgeUse use,
                            AddEdge({MakeCurveOnSurface(surface, side, 1, work_), 0, 1}, {}));
    loop.push_back({use.edge, loop.size() < 2});
  }
  return loop;
}

VertexPair BrepShell::EndsOf(EdgeUse use) const {
  const std::uint32_t first = edges[use.edge].corners.front().vertex;
  const std::uint32_t last = edges[use.edge].corners.back().vertex;
  return use.forward ? VertexPair(first, last) : VertexPair(last, first);
}

std::vector<VertexRing> BrepShell::RingsOf(const ShellFace& face) const {
  std::vector<VertexRing> rings;
  for (const std::vector<EdgeUse>& loop : face.loops) {
    VertexRing ring;
    for (const auto& [edge, forward] : loop) {
      const std::vector<ShellEdge::Corner>& corners = edges[edge].corners;
      if (!work_.Spend(100 * corners.size())) return {};
      for (std::size_t i = 0; i < corners.size(); ++i) {
        const std::uint32_t vertex = corners[forward ? i : corners.size() - 1 - i].vertex;
        if (ring.empty() || ring.back() != vertex) ring.push_back(vertex);
      }
    }
    if (ring.size() > 1 && ring.back() == ring.front()) ring.pop_back();
    if (ring.size() > 1) rings.push_back(std::move(ring));
  }
  return rings;
}

Vec2 BrepShell::ParametersOf(ShellFace& face, std::uint32_t vertex,
                             const std::optional<Vec2>& hint) {
  const auto [entry, added] = face.parameters.try_emplace(vertex);
  if (added) entry->second = face.surface->Nearest(points_[vertex], hint, work_);
  return entry->second;
}

std::vector<VertexRing> WithoutSeams(const std::vector<VertexRing>& rings,
                                     std::vector<std::uint32_t>& removed) {
  std::vector<VertexPair> chords;
  for (const VertexRing& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      chords.emplace_back(ring[i], ring[(i + 1) % ring.size()]);
    }
  }
  const absl::flat_hash_set<VertexPair> all(chords.begin(), chords.end());
  const auto seam = [&](const VertexPair& chord) {
    return all.contains({chord.second, chord.first});
  };
  if (std::none_of(chords.begin(), chords.end(), seam)) return rings;

  absl::flat_hash_map<std::uint32_t, std::vector<std::uint32_t>> onward;
  for (const VertexPair& chord : chords) {
    if (!seam(chord)) onward[chord.first].push_back(chord.second);
  }
  std::vector<VertexRing> result;
  for (const VertexPair& chord : chords) {
    if (!onward.contains(chord.first)) removed.push_back(chord.first);
  }
  for (const VertexPair& chord : chords) {
    VertexRing ring;
    for (std::uint32_t vertex = chord.first; !onward[vertex].empty();) {
      ring.push_back(vertex);
      vertex = onward[vertex].back();
      onward[ring.back()].pop_back();
    }
    if (!ring.empty()) result.push_back(std::move(ring));
  }
  return result;
}

const Pole* PoleAt(const ParametricSurface& surface, const Vec3& point) {
  for (const Pole& pole : surface.poles()) {
    if (Near(pole.point, point, ParametricSurface::kTouching)) return &pole;
  }
  return nullptr;
}

}  // namespace ifcrev::shape
