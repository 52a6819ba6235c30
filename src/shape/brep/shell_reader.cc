#include "shape/brep/shell_reader.h"

#include "base/status.h"
#include "shape/brep/loop_reader.h"

namespace ifcrev::shape {
namespace {

void TurnRound(std::vector<EdgeUse>& loop) {
  std::reverse(loop.begin(), loop.end());
  for (EdgeUse& use : loop) use.forward = !use.forward;
}

class ShellReader {
 public:
  ShellReader(GeometryReader& reader, ParametricReader& parametric, Budget& budget,
              BrepShell& shell)
      : reader_(reader),
        parametric_(parametric),
        budget_(budget),
        shell_(shell),
        loops_(reader, parametric, budget, shell) {}

  absl::Status AddFace(step::Instance item) {
    ShellFace face;
    IFCREV_RETURN_IF_ERROR(item.IsA("IfcFace") ? ReadFace(item, face) : ReadBounded(item, face));
    shell_.faces.push_back(std::move(face));
    budget_.Spend(1);
    return budget_.spent() || shell_.work().spent() ? shell_.Exhausted() : absl::OkStatus();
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
      IFCREV_ASSIGN_OR_RETURN(std::vector<EdgeUse> edges, loops_.ReadLoop(loop));
      if (!bound["Orientation"].boolean(true)) TurnRound(edges);
      face.loops.push_back(std::move(edges));
      face.has_outer_bound |= bound.IsA("IfcFaceOuterBound");
    }
    if (surface.IsA("IfcBSplineSurface") && HasStrayBorder(face)) face.loops.clear();
    return face.loops.empty() && face.surface ? AddNaturalBounds(face) : absl::OkStatus();
  }

  // Whether the face has four edges that start at the corners of its surface, but leave it. Some
  // exporters divide the control points of such edges by their weights.
  bool HasStrayBorder(ShellFace& face) {
    if (face.loops.size() != 1 || face.loops[0].size() != 4) return false;
    const ParametricSurface& surface = *face.surface;
    const std::vector<EdgeUse>& loop = face.loops[0];
    std::vector<Vec3> corners;
    for (const double u : {surface.range(0).first, surface.range(0).last}) {
      for (const double v : {surface.range(1).first, surface.range(1).last}) {
        corners.push_back(surface.At({u, v}));
      }
    }
    for (const EdgeUse& use : loop) {
      const auto corner = std::find_if(corners.begin(), corners.end(), [&](const Vec3& point) {
        return Near(point, shell_.points()[shell_.EndsOf(use).first], ParametricSurface::kTouching);
      });
      if (corner == corners.end()) return false;
      corners.erase(corner);
    }
    std::optional<Vec2> uv;
    for (const VertexRing& ring : shell_.RingsOf(face)) {
      for (const std::uint32_t vertex : ring) {
        uv = shell_.ParametersOf(face, vertex, uv);
        if (!Near(surface.At(*uv), shell_.points()[vertex], kStrayGap)) return true;
      }
    }
    return false;
  }

  absl::Status ReadBounded(step::Instance item, ShellFace& face) {
    if (!item.IsA("IfcBoundedSurface") || item.IsA("IfcCurveBoundedPlane"))
      return CannotEvaluate(item);
    IFCREV_RETURN_IF_ERROR(ReadSurface(item, face));
    if (item.IsA("IfcRectangularTrimmedSurface")) return AddTrims(item, face);
    for (const step::Instance boundary : item.FollowAll("Boundaries")) {
      IFCREV_RETURN_IF_ERROR(AddBoundary(boundary, face));
      face.has_outer_bound |= boundary.IsA("IfcOuterBoundaryCurve");
    }
    if (item["ImplicitOuter"].boolean(true)) {
      const step::Instance basis = item.Follow("BasisSurface");
      return basis.IsA("IfcRectangularTrimmedSurface") ? AddTrims(basis, face)
                                                       : AddNaturalBounds(face);
    }
    return absl::OkStatus();
  }

  absl::Status AddBoundary(step::Instance boundary, ShellFace& face) {
    const SharedCurve curve = parametric_.Curve(boundary);
    if (!curve) return CannotEvaluate(boundary);
    const CurvePart whole{curve, curve->range().first, curve->range().last};
    IFCREV_ASSIGN_OR_RETURN(const EdgeUse use, shell_.AddEdge(whole, {}));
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

  GeometryReader& reader_;
  ParametricReader& parametric_;
  Budget& budget_;
  BrepShell& shell_;
  LoopReader loops_;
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
