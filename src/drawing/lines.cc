#include "drawing/lines.h"

#include <array>
#include <optional>

#include "shape/alignment/alignment_points.h"
#include "shape/alignment/curve_segment.h"
#include "shape/curves.h"
#include "shape/resource_walk.h"
#include "shape/tessellation/chords.h"

namespace ifcrev::drawing {
namespace {

constexpr double kMarkerSize = 0.2;  // metres

void AddCross(const Vec3& point, Drawing& drawing) {
  for (const Vec3& axis : {shape::kAxisX, shape::kAxisY, shape::kAxisZ}) {
    const Vec3 arm = axis * (kMarkerSize / 2);
    drawing.AddPolyline(std::array{point - arm, point + arm}, {});
  }
}

void AddLetterT(const shape::Transform& place, Drawing& drawing) {
  const Vec3 up = glm::normalize(place.linear[1]) * kMarkerSize;
  const Vec3 arm = glm::normalize(place.linear[0]) * (kMarkerSize / 2);
  drawing.AddPolyline(std::array{Vec3(0), up}, {.origin = place.origin});
  drawing.AddPolyline(std::array{up - arm, up + arm}, {.origin = place.origin});
}

void AddPath(const shape::Path& path, const shape::Transform& place,
             const shape::Fineness& fineness, Drawing& drawing) {
  const std::size_t before = drawing.curves.size();
  for (const shape::Edge& edge : shape::Transformed(path, place)) {
    if (drawing.curves.size() - before > fineness.most_faces) break;
    shape::Chords chords;
    AppendChords(edge, ChordCount(edge, fineness), chords);
    if (!chords.sag.empty()) drawing.AddPolyline(chords.points, {}, chords.sag.front());
  }
  if (drawing.curves.size() == before && !path.empty()) AddCross(place(path.front().from), drawing);
}

// They say where a curve of IfcCurveSegments runs, or where one of them is, if nothing else does.
std::vector<Vec3> StartsOfSegments(shape::GeometryReader& reader, step::Instance curve) {
  std::vector<step::Instance> segments = curve.FollowAll("Segments");
  if (curve.IsA("IfcCurveSegment")) segments = {curve};
  std::vector<Vec3> starts;
  starts.reserve(segments.size());
  for (const step::Instance segment : segments) {
    starts.push_back(reader.Point(shape::PlacementOfSegment(segment).Follow("Location")));
  }
  return starts;
}

// The plan of a curve whose heights or cant cannot be evaluated.
bool AddBaseCurve(shape::Evaluator& evaluator, shape::PlacedGeometry piece,
                  const shape::Fineness& fineness, Drawing& drawing) {
  if (!piece.item.Follow("BaseCurve")) return false;
  if (evaluator.alignments().Of(piece.item) != nullptr) return false;
  // A cant lies on a gradient, and that on a plan.
  for (int level = 0; level < 2 && piece.item.Follow("BaseCurve"); ++level) {
    piece.item = piece.item.Follow("BaseCurve");
  }
  if (piece.item.Follow("BaseCurve")) return true;
  shape::Budget budget(piece.item.table());
  if (const std::optional<shape::Path> path = ReadCurve(evaluator.reader(), piece.item, budget)) {
    AddPath(*path, piece.transform, fineness, drawing);
  } else {
    AddLines(evaluator, piece, fineness, drawing);
  }
  return true;
}

}  // namespace

void AddAlignmentLine(std::span<const Vec3> points, const shape::Transform& place,
                      Drawing& drawing) {
  constexpr double kSag = 1e-3;  // of Alignment::Stations
  const std::size_t before = drawing.curves.size();
  drawing.AddPolyline(points, place, kSag);
  if (drawing.curves.size() == before && !points.empty()) AddCross(place(points.front()), drawing);
}

bool AddLines(shape::Evaluator& evaluator, const shape::PlacedGeometry& piece,
              const shape::Fineness& fineness, Drawing& drawing) {
  if (const auto* path = piece.as<shape::Path>()) {
    AddPath(*path, piece.transform, fineness, drawing);
    return true;
  }
  if (piece.as<shape::UnevaluatedItem>() == nullptr) return false;
  if (AddBaseCurve(evaluator, piece, fineness, drawing)) return true;
  const step::Instance item = piece.item;
  shape::GeometryReader& reader = evaluator.reader();
  if (const auto line = PointsAlongAlignment(item, reader, evaluator.alignments())) {
    AddAlignmentLine(line->empty() ? StartsOfSegments(reader, item) : *line, piece.transform,
                     drawing);
  } else if (item.IsA("IfcTextLiteral")) {
    AddLetterT(piece.transform * reader.Axes(item.Follow("Placement")), drawing);
  } else if (item.IsA("IfcPointByDistanceExpression")) {
    AddCross(piece.transform(evaluator.alignments().FrameOf(item).origin), drawing);
  } else if (item.IsA("IfcPlacement")) {
    AddCross(piece.transform(reader.Point(item.Follow("Location"))), drawing);
  } else if (item.IsA("IfcCartesianPointList")) {
    for (const Vec3& point : reader.PointList(item)) AddCross(piece.transform(point), drawing);
  } else {
    return false;
  }
  return true;
}

void AddWireframe(shape::Evaluator& evaluator, const shape::PlacedGeometry& piece,
                  const shape::Fineness& fineness, Drawing& drawing) {
  const auto* unevaluated = piece.as<shape::UnevaluatedItem>();
  if (unevaluated == nullptr || unevaluated->whole) return;
  AddPath(unevaluated->directrix, piece.transform, fineness, drawing);
  shape::Budget budget(piece.item.table());
  shape::ForEachReferencedResource(piece.item, [&](step::Instance part) {
    if (!part.IsA("IfcEdge")) {
      return part.index() == piece.item.index() || part.IsA("IfcTopologicalRepresentationItem");
    }
    if (const std::optional<shape::Path> path = ReadCurve(evaluator.reader(), part, budget)) {
      AddPath(*path, piece.transform, fineness, drawing);
    }
    return false;
  });
}

}  // namespace ifcrev::drawing
