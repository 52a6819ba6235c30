#include "shape/brep/loop_reader.h"

#include "base/status.h"

namespace ifcrev::shape {
namespace {

// Turns and orders the edges so that each starts where the one before it ends, as far as they can.
void Connect(const BrepShell& shell, std::vector<EdgeUse>& loop) {
  constexpr std::size_t kFurthestSearch = 100;
  if (loop.size() > 2) {
    const auto [start, end] = shell.EndsOf(loop[0]);
    const auto touches = [&](EdgeUse use, std::uint32_t vertex) {
      return shell.EndsOf(use).first == vertex || shell.EndsOf(use).second == vertex;
    };
    if (!touches(loop[1], end) && touches(loop[1], start) && touches(loop.back(), end)) {
      loop[0].forward = !loop[0].forward;
    }
  }
  for (std::size_t i = 1; i < loop.size(); ++i) {
    const std::uint32_t reached = shell.EndsOf(loop[i - 1]).second;
    for (std::size_t j = i; j < std::min(loop.size(), i + kFurthestSearch); ++j) {
      const auto [start, end] = shell.EndsOf(loop[j]);
      // After a gap that is only a file's rounding, the edge is left where it is.
      if (j == i && start != reached && end != reached &&
          Near(shell.points()[start], shell.points()[reached], ParametricSurface::kTouching)) {
        break;
      }
      if (start != reached && end != reached) continue;
      if (start != reached) loop[j].forward = !loop[j].forward;
      std::rotate(loop.begin() + i, loop.begin() + j, loop.begin() + j + 1);
      break;
    }
  }
}

}  // namespace

absl::Status CannotEvaluate(step::Instance part) {
  return absl::UnimplementedError(part ? "its " + part.class_name() + " cannot be evaluated"
                                       : "a part of it is missing");
}

absl::StatusOr<std::uint32_t> LoopReader::ReadVertex(step::Instance vertex) {
  const Vec3 point = reader_.Point(vertex);
  if (!IsKnown(point)) return CannotEvaluate(vertex);
  return shell_.Vertex(point);
}

absl::StatusOr<std::vector<EdgeUse>> LoopReader::ReadLoop(step::Instance loop) {
  std::vector<EdgeUse> edges;
  VertexRing ring;
  for (const step::Parameter point : loop["Polygon"]) {
    IFCREV_ASSIGN_OR_RETURN(ring.emplace_back(), ReadVertex(point.instance()));
  }
  for (std::size_t i = 0; i < ring.size(); ++i) {
    edges.push_back(shell_.AddStraightEdge(ring[i], ring[(i + 1) % ring.size()]));
  }
  for (const step::Parameter edge : loop["EdgeList"]) {
    IFCREV_ASSIGN_OR_RETURN(edges.emplace_back(), ReadEdge(edge.instance()));
  }
  if (edges.empty()) return CannotEvaluate(loop);
  budget_.Spend(edges.size());
  if (budget_.spent()) return shell_.Exhausted();
  Connect(shell_, edges);
  return edges;
}

absl::StatusOr<EdgeUse> LoopReader::ReadEdge(step::Instance edge) {
  const Budget::Step step(budget_);
  if (!step || !edge.IsA("IfcEdge")) return CannotEvaluate(edge);
  if (edge.IsA("IfcOrientedEdge")) {
    IFCREV_ASSIGN_OR_RETURN(const EdgeUse use, ReadEdge(edge.Follow("EdgeElement")));
    return EdgeUse{use.edge, use.forward == edge["Orientation"].boolean(true)};
  }
  if (const auto kept = edge_of_.find(edge.index()); kept != edge_of_.end()) return kept->second;
  IFCREV_ASSIGN_OR_RETURN(const std::uint32_t from, ReadVertex(edge.Follow("EdgeStart")));
  IFCREV_ASSIGN_OR_RETURN(const std::uint32_t to, ReadVertex(edge.Follow("EdgeEnd")));
  const step::Instance parent = edge.IsA("IfcSubedge") ? edge.Follow("ParentEdge") : edge;
  IFCREV_ASSIGN_OR_RETURN(const EdgeUse use, EdgeAlong(parent, from, to));
  return edge_of_[edge.index()] = use;
}

absl::StatusOr<EdgeUse> LoopReader::EdgeAlong(step::Instance edge, std::uint32_t from,
                                              std::uint32_t to) {
  const step::Instance geometry = edge.Follow("EdgeGeometry");
  if (!edge.IsA("IfcEdgeCurve") || geometry.IsA("IfcLine") ||
      (geometry.IsA("IfcPolyline") && geometry.references().size() == 2)) {
    return shell_.AddStraightEdge(from, to);
  }
  const bool forward = edge["SameSense"].boolean(true);
  std::optional<CurvePart> part = PartOf(geometry, from, to, forward);
  // Trims in the wrong unit of angle miss the vertices, which say where the edge ends anyway.
  if (geometry.IsA("IfcTrimmedCurve") && (!part || GapOf(*part, from, to) > kStrayGap)) {
    const std::optional<CurvePart> whole =
        PartOf(geometry.Follow("BasisCurve"), from, to,
               forward == geometry["SenseAgreement"].boolean(true));
    if (whole && (!part || GapOf(*whole, from, to) < GapOf(*part, from, to) / 2)) part = whole;
  }
  if (!part) return CannotEvaluate(geometry);
  return shell_.AddEdge(*part, VertexPair(from, to));
}

std::optional<CurvePart> LoopReader::PartOf(step::Instance geometry, std::uint32_t from,
                                            std::uint32_t to, bool forward) {
  const SharedCurve curve = parametric_.Curve(geometry);
  if (!curve || !shell_.work().Spend(20 * curve->cost())) return std::nullopt;
  const ParameterRange& range = curve->range();
  // An edge that is closed takes all of a curve that nearly is.
  if (from == to && range.bounded() && !range.periodic) {
    const CurvePart whole{curve, forward ? range.first : range.last,
                          forward ? range.last : range.first};
    if (GapOf(whole, from, to) < kStrayGap) return whole;
  }
  return PartBetween(curve, curve->Nearest(shell_.points()[from]),
                     curve->Nearest(shell_.points()[to]), forward);
}

double LoopReader::GapOf(const CurvePart& part, std::uint32_t from, std::uint32_t to) const {
  return std::max(glm::distance(part.curve->At(part.from), shell_.points()[from]),
                  glm::distance(part.curve->At(part.to), shell_.points()[to]));
}

}  // namespace ifcrev::shape
