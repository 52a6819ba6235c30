#include "shape_file/fallback_geometry.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/strings.h"
#include "shape/alignment/alignment_points.h"
#include "shape/tessellation/tessellate.h"
#include "shape/triangulation.h"
#include "shape_file/geometry_step_writer.h"

namespace ifcrev::shape_file {
namespace {

std::string Polyline(const std::vector<shape::Vec3>& points, GeometryStepWriter& writer) {
  std::string list;
  for (const shape::Vec3& point : points) {
    if (!shape::IsKnown(point)) continue;
    AppendItem(list, writer.Add(Cat("IFCCARTESIANPOINT(", writer.Coordinates(point), ")")));
  }
  return list.empty() ? "" : Cat("IFCPOLYLINE((", list, "))");
}

// One line along all twelve edges, three of them twice. The bits of a corner are its x, y and z.
std::vector<shape::Vec3> BoxEdges(step::Instance box, shape::GeometryReader& reader) {
  const shape::Vec3 corner = reader.Point(box.Follow("Corner"));
  const shape::Vec3 size(reader.Length(box, "XDim"), reader.Length(box, "YDim"),
                         reader.Length(box, "ZDim"));
  std::vector<shape::Vec3> points;
  for (const int bits : {0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4}) {
    points.push_back(corner + size * shape::Vec3(bits & 1, bits >> 1 & 1, bits >> 2));
  }
  return points;
}

std::string FaceSet(const shape::Mesh& mesh, const shape::Transform& position,
                    GeometryStepWriter& writer) {
  std::vector<shape::TriangleCorners> corners;
  for (std::size_t face = 0; face < mesh.face_count(); ++face) TriangulateFace(mesh, face, corners);
  if (corners.empty() || !position.known()) return "";
  std::string points;
  for (const shape::Vec3& point : mesh.points)
    AppendItem(points, writer.Coordinates(position(point)));
  points = writer.Add(Cat("IFCCARTESIANPOINTLIST3D((", points, "),$)"));
  std::string triangles;
  for (const auto& [a, b, c] : corners) {
    AppendItem(triangles, Cat("(", a + 1, ",", b + 1, ",", c + 1, ")"));
  }
  return Cat("IFCTRIANGULATEDFACESET(", points, ",$,$,(", triangles, "),$)");
}

// The page shows these as they are compared: with their mitres, trims and tapers. A swept disk is
// left to web-ifc, because its faces would make a page of reinforcement many times larger.
bool NeedsFaces(step::Instance item) {
  return item.IsA("IfcSectionedSolid") || item.IsA("IfcSectionedSurface") ||
         item.IsA("IfcSectionedSpine") || item.IsA("IfcCsgPrimitive3D") ||
         (item.IsA("IfcSweptAreaSolid") && (item["Directrix"] || item["EndSweptArea"]));
}

}  // namespace

std::string FallbackGeometry(step::Instance item, shape::GeometryReader& reader,
                             shape::Alignments& alignments, GeometryStepWriter& writer) {
  constexpr double kSag = 1e-2;
  // A segment is copied as it is, since the curve that holds it may need it so.
  if (item.IsA("IfcCurveSegment")) return "";
  if (item.IsA("IfcBoundingBox")) return Polyline(BoxEdges(item, reader), writer);
  if (const auto points = PointsAlongAlignment(item, reader, alignments))
    return Polyline(*points, writer);
  if (!NeedsFaces(item)) return "";
  const absl::StatusOr<shape::Tessellation> faces =
      TessellateCoarsely(reader, alignments, item, kSag);
  return faces.ok() ? FaceSet(faces->mesh, reader.Axes(item.Follow("Position")), writer) : "";
}

}  // namespace ifcrev::shape_file
