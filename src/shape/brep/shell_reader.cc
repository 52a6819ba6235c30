#include "shape/brep/shell_reader.h"

#include "base/status.h"

namespace ifcrev::shape {
namespace {

absl::Status CannotEvaluate(step::Instance part) {
  return absl::UnimplementedError(part ? "its " + part.class_name() + " cannot be evaluated"
                                       : "a part of it is missing");
}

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

void TurnRound(std::vector<EdgeUse>& loop) {
  std::reverse(loop.begin(), loop.end());
  for (EdgeUse& use : loop) use.forward = !use.forward;
}

class ShellReader {
 public:
  ShellReader(GeometryReader& reader, ParametricReader& parametric, Budget& budget,
              BrepShell& shell)
      : reader_(reader), parametric_(parametric), budget_(budget), shell_(shell) {}

  absl::Status AddFace(step::Instance item) {
    ShellFace face;
    IFCREV_RETURN_IF_ERROR(item.IsA("IfcFace") ? ReadFace(item, face) : ReadBounded(item, face));
    shell_.faces.push_back(std::move(face));
    budget_.Spend(1);
    return budget_.spent() || shell_.work().reached() ? shell_.Exhausted() : absl::OkStatus();
  }

 private:
  absl::Status ReadSurface(step::Instance surface, ShellFace& face) {
    face.surface = parametric_.Surface(surface);
    if (!face.surface) return CannotEvaluate(surface);
    // Reading it has shown that this chain ends.
    while (surface.Follow("BasisSurface")) surface = surface.Follow("BasisSurface");
    if (surface.IsA("IfcSphericalSurface")) {
      face.sphere = {reader_.Axes(surface.Follow("Position")).origin,
                     reader_.Length(surface, "Radius")};
    }
    return absl::OkStatus();
  }

  absl::Status ReadFace(step::Instance item, ShellFace& face) {
    const step::Instance surface = item.Follow("FaceSurface");
    if (item.IsA("IfcFaceSurface") && !surface.IsA("IfcPlane")) {
      IFCREV_RETURN_IF_ERROR(ReadSurface(surface, face));
      face.same_sense = item["SameSense"].boolean(true) ==
                        (surface["Usense"].boolean(true) == surface["Vsense"].boolean(true));
    }
    for (const step::Parameter reference : item["Bounds"]) {
      const step::Instance bound = reference.instance();
      const step::Instance loop = bound.Follow("Bound");
      if (loop.IsA("IfcVertexLoop")) {
        face.inner_points.push_back(reader_.Point(loop.Follow("LoopVertex")));
        continue;
      }
      IFCREV_ASSIGN_OR_RETURN(std::vector<EdgeUse> edges, ReadLoop(loop));
      if (!bound["Orientation"].boolean(true)) TurnRound(edges);
      face.loops.push_back(std::move(edges));
      face.has_outer_bound |= bound.IsA("IfcFaceOuterBound");
    }
    return face.loops.empty() && face.surface ? AddNaturalBounds(face) : absl::OkStatus();
  }

  absl::Status ReadBounded(step::Instance item, ShellFace& face) {
    if (!item.IsA("IfcBoundedSurface")) return CannotEvaluate(item);
    if (item.IsA("IfcCurveBoundedPlane")) return ReadBoundedPlane(item, face);
    IFCREV_RETURN_IF_ERROR(ReadSurface(item, face));
    if (item.IsA("IfcRectangularTrimmedSurface")) return AddTrims(item, face);
    for (const step::Instance boundary : item.FollowAll("Boundaries")) {
      IFCREV_RETURN_IF_ERROR(AddBoundary(boundary, {}, face));
      face.has_outer_bound |= boundary.IsA("IfcOuterBoundaryCurve");
    }
    if (item["ImplicitOuter"].boolean(true)) {
      const step::Instance basis = item.Follow("BasisSurface");
      return basis.IsA("IfcRectangularTrimmedSurface") ? AddTrims(basis, face)
                                                       : AddNaturalBounds(face);
    }
    return absl::OkStatus();
  }

  absl::Status ReadBoundedPlane(step::Instance item, ShellFace& face) {
    const Transform place = reader_.Axes(item.Follow("BasisSurface").Follow("Position"));
    IFCREV_RETURN_IF_ERROR(AddBoundary(item.Follow("OuterBoundary"), place, face));
    const std::vector<ShellEdge::Corner>& corners = shell_.edges.back().corners;
    const auto at = [&](std::size_t i) { return shell_.points()[corners[i].vertex]; };
    Vec3 area(0);
    for (std::size_t i = 2; i < corners.size(); ++i) {
      area += glm::cross(at(i - 1) - at(0), at(i) - at(0));
    }
    if (glm::dot(area, place.linear[2]) < 0) TurnRound(face.loops.back());
    for (const step::Instance hole : item.FollowAll("InnerBoundaries")) {
      IFCREV_RETURN_IF_ERROR(AddBoundary(hole, place, face));
    }
    return absl::OkStatus();
  }

  absl::Status AddBoundary(step::Instance boundary, const Transform& place, ShellFace& face) {
    const SharedCurve curve = parametric_.Curve(boundary);
    if (!curve) return CannotEvaluate(boundary);
    const CurvePart whole{curve, curve->range().first, curve->range().last};
    IFCREV_ASSIGN_OR_RETURN(const EdgeUse use, shell_.AddEdge(whole, {}, place));
    face.loops.push_back({use});
    return absl::OkStatus();
  }

  absl::Status AddTrims(step::Instance item, ShellFace& face) {
    const Vec2 from(item["U1"].real(kUnknown), item["V1"].real(kUnknown));
    Vec2 to(item["U2"].real(kUnknown), item["V2"].real(kUnknown));
    const bool forward[] = {item["Usense"].boolean(true), item["Vsense"].boolean(true)};
    for (const int axis : {0, 1}) {
      const ParameterRange& range = face.surface->range(axis);
      if (range.periodic) to[axis] = range.Reach(from[axis], to[axis], forward[axis]);
    }
    face.same_sense = (to.x > from.x) == (to.y > from.y);
    return AddRectangle(from, to, face);
  }

  absl::Status AddNaturalBounds(ShellFace& face) {
    const ParameterRange& u = face.surface->range(0);
    const ParameterRange& v = face.surface->range(1);
    IFCREV_RETURN_IF_ERROR(AddRectangle({u.first, v.first}, {u.last, v.last}, face));
    if (!face.same_sense) TurnRound(face.loops.back());
    return absl::OkStatus();
  }

  absl::Status AddRectangle(const Vec2& from, const Vec2& to, ShellFace& face) {
    IFCREV_ASSIGN_OR_RETURN(std::vector<EdgeUse> loop, shell_.AddRectangle(face.surface, from, to));
    face.loops.push_back(std::move(loop));
    face.has_outer_bound = true;
    return absl::OkStatus();
  }

  absl::StatusOr<std::uint32_t> ReadVertex(step::Instance vertex) {
    const Vec3 point = reader_.Point(vertex);
    if (!IsKnown(point)) return CannotEvaluate(vertex);
    return shell_.Vertex(point);
  }

  absl::StatusOr<std::vector<EdgeUse>> ReadLoop(step::Instance loop) {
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

  absl::StatusOr<EdgeUse> ReadEdge(step::Instance edge) {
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

  // Between two vertices, on the curve of `edge`.
  absl::StatusOr<EdgeUse> EdgeAlong(step::Instance edge, std::uint32_t from, std::uint32_t to) {
    const step::Instance geometry = edge.Follow("EdgeGeometry");
    if (!edge.IsA("IfcEdgeCurve") || geometry.IsA("IfcLine") ||
        (geometry.IsA("IfcPolyline") && geometry.references().size() == 2)) {
      return shell_.AddStraightEdge(from, to);
    }
    const bool forward = edge["SameSense"].boolean(true);
    std::optional<CurvePart> part = PartOf(geometry, from, to, forward);
    // Trims in the wrong unit of angle miss the vertices, which say where the edge ends anyway.
    if (geometry.IsA("IfcTrimmedCurve") && (!part || GapOf(*part, from, to) > 1e-3)) {
      const std::optional<CurvePart> whole =
          PartOf(geometry.Follow("BasisCurve"), from, to,
                 forward == geometry["SenseAgreement"].boolean(true));
      if (whole && (!part || GapOf(*whole, from, to) < GapOf(*part, from, to) / 2)) part = whole;
    }
    if (!part) return CannotEvaluate(geometry);
    return shell_.AddEdge(*part, VertexPair(from, to));
  }

  std::optional<CurvePart> PartOf(step::Instance geometry, std::uint32_t from, std::uint32_t to,
                                  bool forward) {
    const SharedCurve curve = parametric_.Curve(geometry);
    if (!curve || !shell_.work().Spend(20 * curve->cost())) return std::nullopt;
    const ParameterRange& range = curve->range();
    // An edge that is closed takes all of a curve that nearly is.
    if (from == to && range.bounded() && !range.periodic) {
      const CurvePart whole{curve, forward ? range.first : range.last,
                            forward ? range.last : range.first};
      if (GapOf(whole, from, to) < 1e-3) return whole;
    }
    return PartBetween(curve, curve->Nearest(shell_.points()[from]),
                       curve->Nearest(shell_.points()[to]), forward);
  }

  double GapOf(const CurvePart& part, std::uint32_t from, std::uint32_t to) const {
    return std::max(glm::distance(part.curve->At(part.from), shell_.points()[from]),
                    glm::distance(part.curve->At(part.to), shell_.points()[to]));
  }

  GeometryReader& reader_;
  ParametricReader& parametric_;
  Budget& budget_;
  BrepShell& shell_;
  absl::flat_hash_map<step::Index, EdgeUse> edge_of_;
};

}  // namespace

absl::Status ReadShell(GeometryReader& reader, ParametricReader& parametric, Budget& budget,
                       step::Instance item, BrepShell& shell) {
  ShellReader faces(reader, parametric, budget, shell);
  if (!item.IsA("IfcConnectedFaceSet")) return faces.AddFace(item);
  for (const step::Parameter face : item["CfsFaces"]) {
    IFCREV_RETURN_IF_ERROR(faces.AddFace(face.instance()));
  }
  return absl::OkStatus();
}

}  // namespace ifcrev::shape
