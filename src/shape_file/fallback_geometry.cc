#include "shape_file/fallback_geometry.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/strings.h"
#include "shape/alignment_items.h"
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

// "(4,5,6)" for the three points from position 3 on: STEP counts from 1.
std::string IndexList(const shape::Loft::Loop& loop) {
  std::string list;
  for (std::size_t i = 1; i <= loop.size; ++i) AppendItem(list, Cat(loop.first + i));
  return Cat("(", list, ")");
}

std::string CapFace(const shape::Loft::Cap& cap) {
  if (cap.size() == 1) return Cat("IFCINDEXEDPOLYGONALFACE(", IndexList(cap.front()), ")");
  std::string holes;
  for (std::size_t i = 1; i < cap.size(); ++i) AppendItem(holes, IndexList(cap[i]));
  return Cat("IFCINDEXEDPOLYGONALFACEWITHVOIDS(", IndexList(cap.front()), ",(", holes, "))");
}

std::string FaceSets(const shape::Loft& loft, GeometryStepWriter& writer) {
  if (!loft.valid() || loft.triangles().empty()) return "";
  std::string points;
  for (const shape::Vec3& point : loft.points()) AppendItem(points, writer.Coordinates(point));
  points = writer.Add(Cat("IFCCARTESIANPOINTLIST3D((", points, "),$)"));
  std::string triangles;
  for (const auto& [a, b, c] : loft.triangles()) {
    AppendItem(triangles, Cat("(", a + 1, ",", b + 1, ",", c + 1, ")"));
  }
  std::string items =
      writer.Add(Cat("IFCTRIANGULATEDFACESET(", points, ",$,$,(", triangles, "),$)"));
  std::string caps;
  for (const shape::Loft::Cap& cap : loft.Caps()) AppendItem(caps, writer.Add(CapFace(cap)));
  if (!caps.empty()) {
    AppendItem(items, writer.Add(Cat("IFCPOLYGONALFACESET(", points, ",$,(", caps, "),$)")));
  }
  return writer.Group(items);
}

}  // namespace

std::string FallbackGeometry(step::Instance item, shape::GeometryReader& reader,
                             shape::Alignments& alignments, GeometryStepWriter& writer) {
  constexpr double kArcStep = shape::kPi / 8;
  // A segment is copied as it is, since the curve that holds it may need it so.
  if (item.IsA("IfcCurveSegment")) return "";
  if (item.IsA("IfcBoundingBox")) return Polyline(BoxEdges(item, reader), writer);
  if (const auto points = PointsAlongAlignment(item, reader, alignments))
    return Polyline(*points, writer);
  const std::optional<shape::Loft> loft = LoftAlongAlignment(item, reader, alignments, kArcStep);
  return loft ? FaceSets(*loft, writer) : "";
}

}  // namespace ifcrev::shape_file
