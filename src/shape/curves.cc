#include "shape/curves.h"

#include <cstdint>
#include <vector>

#include "shape/derived_paths.h"
#include "shape/path_parts.h"
#include "shape/trimmed_curves.h"

namespace ifcrev::shape {
namespace {

class CurveReader {
 public:
  CurveReader(GeometryReader& reader, Budget& budget) : reader_(reader), budget_(budget) {}

  bool Append(step::Instance curve) {
    const Budget::Step step(budget_);
    if (!step) return false;
    if (curve.IsA("IfcPolyline")) return AppendPoints(curve.FollowAll("Points"));
    if (curve.IsA("IfcIndexedPolyCurve")) return AppendIndexed(curve);
    if (curve.IsA("IfcTrimmedCurve")) return AppendTrimmed(curve);
    if (curve.IsA("IfcConic")) return AppendPart(curve, {}, {}, true);
    if (curve.IsA("IfcCompositeCurve")) return AppendAll(curve.FollowAll("Segments"));
    if (curve.IsA("IfcCompositeCurveSegment")) return AppendSegment(curve);
    if (curve.IsA("IfcEdgeLoop") || curve.IsA("IfcPath")) {
      return AppendAll(curve.FollowAll("EdgeList"));
    }
    if (curve.IsA("IfcOrientedEdge")) {
      return AppendDirected(curve.Follow("EdgeElement"), curve["Orientation"].boolean(true));
    }
    if (curve.IsA("IfcEdge")) return AppendEdge(curve);
    if (curve.IsA("IfcCartesianPoint") || curve.IsA("IfcVertexPoint")) {
      return AppendPoints({curve, curve});
    }
    if (curve.IsA("IfcBSplineCurve") || IsOffset(curve)) return AppendPart(curve, {}, {}, true);
    if (curve.IsA("IfcPcurve")) return AppendOnSurface(curve);
    return curve.IsA("IfcSurfaceCurve") && Append(curve.Follow("Curve3D"));
  }

  bool AppendPart(step::Instance basis, const Trim& start, const Trim& end, bool forward) {
    const Budget::Step step(budget_);
    if (!step) return false;
    if (basis.IsA("IfcLine")) return Add({LineBetween(reader_, basis, start, end)});
    if (basis.IsA("IfcConic")) return Add({ConicBetween(reader_, basis, start, end, forward)});
    if (basis.IsA("IfcBSplineCurve")) {
      return Add(SplineBetween(reader_, basis, start, end, forward, budget_));
    }
    if (basis.IsA("IfcSurfaceCurve"))
      return AppendPart(basis.Follow("Curve3D"), start, end, forward);
    CurveReader inner(reader_, budget_);
    if (IsOffset(basis)) {
      // It has the parameter of its basis, and its points are nearest to those that they are
      // beside.
      const double distance = reader_.Length(basis, "Distance") * (forward ? 1 : -1);
      const Vec3 up = reader_.Direction(basis.Follow("RefDirection"), kAxisZ);
      return inner.AppendPart(basis.Follow("BasisCurve"), start, end, forward) &&
             Add(Offset(inner.path_, distance, up, budget_));
    }
    return !basis.Follow("BaseCurve") && inner.Append(basis) && IsKnown(inner.path_) &&
           Add(PathBetween(inner.path_, start, end, forward));
  }

  std::optional<Path> TakeIfKnown() {
    return IsKnown(path_) ? std::optional(std::move(path_)) : std::nullopt;
  }

 private:
  static bool IsOffset(step::Instance curve) {
    return curve.IsA("IfcOffsetCurve2D") || curve.IsA("IfcOffsetCurve3D");
  }

  bool Add(const Path& edges) {
    path_.insert(path_.end(), edges.begin(), edges.end());
    return !edges.empty();
  }

  bool AppendSegment(step::Instance segment) {
    const std::size_t first = path_.size();
    if (!AppendDirected(segment.Follow("ParentCurve"), segment["SameSense"].boolean(true))) {
      return false;
    }
    if (const double length = segment["ParamLength"].real(0); length > 0) {
      const std::span<Edge> own = std::span(path_).subspan(first);
      const double scale = length / SpanOf(own);
      for (Edge& edge : own) edge.span *= scale;
    }
    return true;
  }

  // A curve in the parameters of a plane, or of a cylinder, whose first is an angle.
  bool AppendOnSurface(step::Instance curve) {
    const step::Instance surface = curve.Follow("BasisSurface");
    const Transform place = reader_.Axes(surface.Follow("Position"));
    CurveReader flat(reader_, budget_);
    if (!flat.Append(curve.Follow("ReferenceCurve"))) return false;
    if (surface.IsA("IfcPlane")) return Add(Transformed(flat.path_, place));
    if (!surface.IsA("IfcCylindricalSurface")) return false;
    const double radius = reader_.Length(surface, "Radius");
    const double radians = reader_.radians_per_unit() / reader_.metres_per_unit();
    return std::all_of(flat.path_.begin(), flat.path_.end(), [&](const Edge& edge) {
      const auto wrapped = [&](double parameter) {
        const Vec3 uv = edge.At(parameter / edge.span);
        return place({radius * std::cos(uv.x * radians), radius * std::sin(uv.x * radians), uv.y});
      };
      return AppendApproximation(wrapped, 0, edge.span, budget_, path_);
    });
  }

  bool AppendAll(const std::vector<step::Instance>& curves) {
    return std::all_of(curves.begin(), curves.end(), [&](auto curve) { return Append(curve); });
  }

  bool AppendDirected(step::Instance curve, bool forward) {
    const std::size_t first = path_.size();
    if (!Append(curve)) return false;
    if (!forward) Reverse(std::span(path_).subspan(first));
    return true;
  }

  bool AppendPoints(const std::vector<step::Instance>& points) {
    if (points.size() < 2) return false;
    budget_.Spend(kCostOfEdge * points.size());
    if (path_.empty()) path_.reserve(points.size());
    Vec3 from = reader_.Point(points[0]);
    for (std::size_t i = 1; i < points.size(); ++i) {
      path_.push_back({from, reader_.Point(points[i])});
      from = path_.back().to;
    }
    return true;
  }

  bool AppendIndexed(step::Instance curve) {
    const std::vector<Vec3> points = reader_.PointList(curve.Follow("Points"));
    budget_.Spend(kCostOfEdge * points.size());
    const step::Parameter segments = curve["Segments"];
    if (!segments) AppendPolyline(points, path_);
    std::vector<std::int64_t> indices;
    std::vector<Vec3> chosen;
    for (const step::Parameter segment : segments) {
      indices.clear();
      chosen.clear();
      segment.AppendIntegers(indices);
      budget_.Spend(kCostOfEdge * indices.size());
      for (const std::int64_t index : indices) {
        if (index < 1 || static_cast<std::size_t>(index) > points.size()) return false;
        chosen.push_back(points[index - 1]);
      }
      const schema::Type* type = segment.type();
      if (type != nullptr && type->name == "IfcArcIndex" && chosen.size() == 3) {
        AppendArcThrough(chosen[0], chosen[1], chosen[2], path_);
      } else {
        AppendPolyline(chosen, path_);
      }
    }
    return !points.empty();
  }

  Trim ReadTrim(step::Parameter choices, bool prefer_parameter) {
    Trim trim;
    for (const step::Parameter choice : choices) {
      if (choice.kind() == step::Parameter::Kind::kReference) {
        trim.point = reader_.Point(choice.instance());
      } else {
        trim.parameter = choice.real(kUnknown);
      }
    }
    if (prefer_parameter && IsKnown(trim.parameter)) trim.point.reset();
    return trim;
  }

  bool AppendTrimmed(step::Instance curve) {
    const bool by_parameter = curve["MasterRepresentation"].literal() == "PARAMETER";
    const Trim start = ReadTrim(curve["Trim1"], by_parameter);
    const Trim end = ReadTrim(curve["Trim2"], by_parameter);
    return start.given() && end.given() &&
           AppendPart(curve.Follow("BasisCurve"), start, end,
                      curve["SenseAgreement"].boolean(true));
  }

  bool AppendEdge(step::Instance edge) {
    const step::Instance start = edge.Follow("EdgeStart");
    const step::Instance end = edge.Follow("EdgeEnd");
    // A subedge lies on the curve of its parent.
    if (const step::Instance parent = edge.Follow("ParentEdge")) edge = parent;
    const step::Instance basis = edge.Follow("EdgeGeometry");
    if (!basis || (basis.IsA("IfcPolyline") && basis.references().size() == 2)) {
      return AppendPoints({start, end});
    }
    return AppendPart(basis, {reader_.Point(start)}, {reader_.Point(end)},
                      edge["SameSense"].boolean(true));
  }

  static constexpr std::size_t kCostOfEdge = 3;

  GeometryReader& reader_;
  Budget& budget_;
  Path path_;
};

}  // namespace

std::optional<Path> ReadCurve(GeometryReader& reader, step::Instance curve, Budget& budget) {
  // Their segments are heights or cants over a base curve, and no curve in space.
  if (curve.Follow("BaseCurve")) return std::nullopt;
  CurveReader curves(reader, budget);
  return curves.Append(curve) ? curves.TakeIfKnown() : std::nullopt;
}

std::optional<Path> ReadCurveBetween(GeometryReader& reader, step::Instance curve, double from,
                                     double to, Budget& budget) {
  CurveReader curves(reader, budget);
  return curves.AppendPart(curve, {.parameter = from}, {.parameter = to}, true)
             ? curves.TakeIfKnown()
             : std::nullopt;
}

}  // namespace ifcrev::shape
