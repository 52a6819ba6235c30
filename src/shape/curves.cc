#include "shape/curves.h"

#include <cstdint>
#include <vector>

namespace ifcrev::shape {
namespace {

// One end of a trimmed curve: a point if it has one that counts, and otherwise a parameter.
struct Trim {
  std::optional<Vec3> point;
  double parameter = kUnknown;
};

class CurveReader {
 public:
  CurveReader(GeometryReader& reader, Budget& budget) : reader_(reader), budget_(budget) {}

  bool Append(step::Instance curve) {
    const Budget::Step step(budget_);
    if (!step) return false;
    if (curve.IsA("IfcPolyline")) return AppendPoints(curve.FollowAll("Points"));
    if (curve.IsA("IfcIndexedPolyCurve")) return AppendIndexed(curve);
    if (curve.IsA("IfcTrimmedCurve")) return AppendTrimmed(curve);
    if (curve.IsA("IfcConic")) return AppendConic(curve, {.parameter = 0}, {.parameter = 0}, true);
    if (curve.IsA("IfcCompositeCurve")) return AppendAll(curve.FollowAll("Segments"));
    if (curve.IsA("IfcCompositeCurveSegment")) {
      return AppendDirected(curve.Follow("ParentCurve"), curve["SameSense"].boolean(true));
    }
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
    return false;
  }

  Path Take() { return std::move(path_); }

 private:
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
    return AppendPart(curve.Follow("BasisCurve"), ReadTrim(curve["Trim1"], by_parameter),
                      ReadTrim(curve["Trim2"], by_parameter),
                      curve["SenseAgreement"].boolean(true));
  }

  bool AppendEdge(step::Instance edge) {
    const step::Instance start = edge.Follow("EdgeStart");
    const step::Instance end = edge.Follow("EdgeEnd");
    const step::Instance basis = edge.Follow("EdgeGeometry");
    if (!basis || (basis.IsA("IfcPolyline") && basis.references().size() == 2)) {
      return AppendPoints({start, end});
    }
    return AppendPart(basis, {reader_.Point(start)}, {reader_.Point(end)},
                      edge["SameSense"].boolean(true));
  }

  bool AppendPart(step::Instance basis, const Trim& start, const Trim& end, bool forward) {
    if (basis.IsA("IfcConic")) return AppendConic(basis, start, end, forward);
    if (!basis.IsA("IfcLine")) return false;
    const step::Instance vector = basis.Follow("Dir");
    const Vec3 origin = reader_.Point(basis.Follow("Pnt"));
    const Vec3 pace =
        reader_.Direction(vector.Follow("Orientation")) * reader_.Length(vector, "Magnitude");
    const Vec3 from = start.point.value_or(origin + pace * start.parameter);
    const Vec3 to = end.point.value_or(origin + pace * end.parameter);
    path_.push_back({.from = from, .to = to, .span = glm::distance(from, to) / glm::length(pace)});
    return true;
  }

  bool AppendConic(step::Instance conic, const Trim& start, const Trim& end, bool forward) {
    const Transform frame = reader_.Axes(conic.Follow("Position"));
    const double radius = reader_.Length(conic, "Radius");
    const Vec3 u = frame.linear[0] * reader_.Length(conic, "SemiAxis1", radius);
    const Vec3 v = frame.linear[1] * reader_.Length(conic, "SemiAxis2", radius);
    const auto angle = [&](const Trim& trim) {
      if (!trim.point) return trim.parameter * reader_.radians_per_unit();
      const Vec3 radial = *trim.point - frame.origin;
      return std::atan2(glm::dot(radial, v) / glm::dot(v, v), glm::dot(radial, u) / glm::dot(u, u));
    };
    const double first = angle(start);
    const double sense = forward ? 1 : -1;
    double sweep = std::fmod(sense * (angle(end) - first), 2 * kPi);
    if (sweep < 0) sweep += 2 * kPi;
    // Ends that meet make a whole turn, also where the degree is defined with few digits.
    if (sweep < kWholeTurnSlack) sweep = 2 * kPi;
    path_.push_back(Edge::Arc(frame.origin, u, v, first, sense * sweep));
    path_.back().span = sweep / reader_.radians_per_unit();
    return true;
  }

  static constexpr std::size_t kCostOfEdge = 3;
  static constexpr double kWholeTurnSlack = 1e-6;

  GeometryReader& reader_;
  Budget& budget_;
  Path path_;
};

}  // namespace

std::optional<Path> ReadCurve(GeometryReader& reader, step::Instance curve, Budget& budget) {
  // Their segments are heights or cants over a base curve, and no curve in space.
  if (curve.Follow("BaseCurve")) return std::nullopt;
  CurveReader curves(reader, budget);
  if (!curves.Append(curve)) return std::nullopt;
  Path path = curves.Take();
  if (!IsKnown(path)) return std::nullopt;
  return path;
}

}  // namespace ifcrev::shape
