// Writes small B-reps, and measures their tessellations.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "shape/brep/brep.h"
#include "shape/triangulation.h"
#include "support/shape_model.h"

namespace ifcrev::shape {

// Each function adds instances, and gives the reference to the last.
class BrepDraft {
 public:
  using Ref = std::string;
  using Refs = std::vector<Ref>;

  static std::string Real(double value) {
    std::ostringstream text;
    text.precision(14);
    text << std::fixed << value;
    return text.str();
  }
  static std::string List(const Refs& members) {
    std::string text;
    for (const Ref& member : members) text += (text.empty() ? "" : ",") + member;
    return "(" + text + ")";
  }
  static std::string Flag(bool value) { return value ? ".T." : ".F."; }

  Ref Add(const std::string& name, const Refs& values) {
    const Ref ref = "#" + std::to_string(++last_);
    text_ += ref + "=IFC" + name + List(values) + ";\n";
    return ref;
  }
  Ref Point(const Vec3& p) { return Add("CARTESIANPOINT", {Triple(p)}); }
  Ref Point2(double x, double y) { return Add("CARTESIANPOINT", {List({Real(x), Real(y)})}); }
  Ref Direction(const Vec3& d) { return Add("DIRECTION", {Triple(d)}); }
  Ref Axes(const Vec3& origin = Vec3(0), const Vec3& z = kAxisZ, const Vec3& x = kAxisX) {
    return Add("AXIS2PLACEMENT3D", {Point(origin), Direction(z), Direction(x)});
  }
  Ref Vertex(const Vec3& p) { return Add("VERTEXPOINT", {Point(p)}); }
  Ref Plane(const Vec3& origin, const Vec3& z = kAxisZ, const Vec3& x = kAxisX) {
    return Add("PLANE", {Axes(origin, z, x)});
  }
  Ref Polyline(const std::vector<Vec3>& points) {
    Refs refs;
    for (const Vec3& point : points) refs.push_back(Point(point));
    return Add("POLYLINE", {List(refs)});
  }
  Ref Edge(const Vec3& from, const Vec3& to, const Ref& curve, bool same_sense = true) {
    return Add("EDGECURVE", {Vertex(from), Vertex(to), curve, Flag(same_sense)});
  }
  Ref Line(const Vec3& from, const Vec3& to) { return Edge(from, to, Polyline({from, to})); }
  // Counter-clockwise about `normal`.
  Ref Arc(const Vec3& centre, const Vec3& normal, const Vec3& from, const Vec3& to) {
    const Ref radius = Real(glm::distance(centre, from));
    return Edge(from, to, Add("CIRCLE", {Axes(centre, normal, to - centre), radius}));
  }
  Ref Circle(const Vec3& centre, const Vec3& normal, const Vec3& from) {
    return Arc(centre, normal, from, from);
  }
  // An edge with a minus before it is run backwards.
  Ref Bound(const Refs& edges) {
    Refs oriented;
    for (const Ref& edge : edges) {
      const bool forward = edge[0] != '-';
      oriented.push_back(
          Add("ORIENTEDEDGE", {"*", "*", edge.substr(forward ? 0 : 1), Flag(forward)}));
    }
    return Add("FACEBOUND", {Add("EDGELOOP", {List(oriented)}), ".T."});
  }
  Ref VertexBound(const Vec3& p) {
    return Add("FACEBOUND", {Add("VERTEXLOOP", {Vertex(p)}), ".T."});
  }
  Ref Face(const Ref& surface, const Refs& bounds, bool same_sense = true) {
    return Add("ADVANCEDFACE", {List(bounds), surface, Flag(same_sense)});
  }
  Ref Shell(const Refs& faces) { return Add("CLOSEDSHELL", {List(faces)}); }
  Ref Brep(const Refs& faces) { return Add("ADVANCEDBREP", {Shell(faces)}); }
  Ref Revolved(const Ref& curve) {
    return Add("SURFACEOFREVOLUTION",
               {Profile(curve), "$", Add("AXIS1PLACEMENT", {Point(Vec3(0)), "$"})});
  }
  Ref Profile(const Ref& curve) { return Add("ARBITRARYOPENPROFILEDEF", {".CURVE.", "$", curve}); }

  // Control points row by row. Each of `knots` is a list of multiplicities and a list of values.
  Ref Spline(int u_degree, int v_degree, const std::vector<std::vector<Vec3>>& rows,
             const std::array<Refs, 2>& knots, const std::string& weights = "") {
    Refs lists;
    for (const std::vector<Vec3>& row : rows) {
      Refs refs;
      for (const Vec3& point : row) refs.push_back(Point(point));
      lists.push_back(List(refs));
    }
    Refs values = {std::to_string(u_degree),
                   std::to_string(v_degree),
                   List(lists),
                   ".UNSPECIFIED.",
                   ".F.",
                   ".F.",
                   ".F.",
                   knots[0][0],
                   knots[1][0],
                   knots[0][1],
                   knots[1][1],
                   ".UNSPECIFIED."};
    if (!weights.empty()) values.push_back(weights);
    return Add(std::string(weights.empty() ? "" : "RATIONAL") + "BSPLINESURFACEWITHKNOTS", values);
  }

  const std::string& text() const { return text_; }
  // Of the instance that was added last.
  absl::StatusOr<Tessellation> Tessellated(const Fineness& fineness = {.sag = 4e-3}) const {
    return TessellatedText(text_, fineness);
  }
  static absl::StatusOr<Tessellation> TessellatedText(const std::string& text,
                                                      const Fineness& fineness) {
    testing::ShapeModel model(text);
    const step::Table& table = model.evaluator().model().table();
    return TessellateBrep(model.evaluator().reader(), table[table.size() - 1], fineness);
  }

 private:
  static std::string Triple(const Vec3& v) { return List({Real(v.x), Real(v.y), Real(v.z)}); }

  int last_ = 100;
  std::string text_;
};

struct BrepMeasures {
  double volume = 0;
  double area = 0;
  std::size_t open_edges = 0;
};

// It expects each face to keep the sag, and a curved one to be as near to the surface as it says:
// `distance` gives that of a point.
inline BrepMeasures MeasuresOf(const BrepDraft& draft,
                               const std::function<double(const Vec3&)>& distance = {}) {
  const absl::StatusOr<Tessellation> result = draft.Tessellated();
  EXPECT_TRUE(result.ok()) << result.status();
  if (!result.ok()) return {};
  const Mesh& mesh = result->mesh;
  BrepMeasures measures;
  std::map<std::pair<std::uint32_t, std::uint32_t>, int> balance;
  double understated = 0;
  double widest = 0;
  for (std::size_t face = 0; face < mesh.face_count(); ++face) {
    widest = std::max({widest, result->sag[face], result->outline_sag[face]});
    mesh.ForEachEdge(face, [&](auto a, auto b) { balance[std::minmax(a, b)] += a < b ? 1 : -1; });
    std::vector<TriangleCorners> triangles;
    EXPECT_TRUE(TriangulateFace(mesh, face, triangles));
    for (const auto& [i, j, k] : triangles) {
      const glm::dmat3 corners(mesh.points[i], mesh.points[j], mesh.points[k]);
      measures.volume += glm::determinant(corners) / 6;
      measures.area +=
          glm::length(glm::cross(corners[1] - corners[0], corners[2] - corners[0])) / 2;
      if (!distance || result->sag[face] == 0) continue;
      for (const Vec3& share :
           {Vec3(1, 1, 1), Vec3(1.5, 1.5, 0), Vec3(0, 1, 2), Vec3(2, 0.2, 0.8)}) {
        understated =
            std::max(understated, std::abs(distance(corners * share / 3.0)) - result->sag[face]);
      }
    }
  }
  EXPECT_LE(widest, 4e-3);
  EXPECT_LE(understated, 1e-9);
  for (const auto& [edge, count] : balance) measures.open_edges += count != 0 ? 1 : 0;
  return measures;
}

// The mesh is closed, and no more of the volume is lost than its sag explains.
inline void ExpectSolid(const BrepDraft& draft, double volume,
                        const std::function<double(const Vec3&)>& distance = {}) {
  const BrepMeasures measures = MeasuresOf(draft, distance);
  EXPECT_EQ(measures.open_edges, 0);
  EXPECT_NEAR(measures.volume, volume, std::min(measures.area * 3e-3, volume / 50));
}

}  // namespace ifcrev::shape
