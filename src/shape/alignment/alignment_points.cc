#include "shape/alignment/alignment_points.h"

#include <algorithm>

namespace ifcrev::shape {
namespace {

constexpr std::size_t kMostCurvePoints = 100'000;

bool IsAlignmentCurve(step::Instance curve) {
  return curve.IsA("IfcAlignmentCurve") ||
         (curve.IsA("IfcCompositeCurve") && curve.Follow("Segments").IsA("IfcCurveSegment"));
}

std::vector<Vec3> PointsAlong(const Alignment* alignment) {
  std::vector<Vec3> points;
  if (alignment == nullptr) return points;
  for (const double station : alignment->Stations(alignment->start(), alignment->end())) {
    points.push_back(alignment->FrameAt(station).origin);
  }
  return points;
}

// A station between two given positions, with the frame that each one's offsets give there.
struct Between {
  Transform first;
  Transform second;
  double share;  // 0 at the first position and 1 at the second

  Vec3 Blend(const Vec3& in_first, const Vec3& in_second) const {
    return glm::mix(first(in_first), second(in_second), share);
  }
};

// A position is an instance with offsets, or in some release candidates a bare distance.
std::vector<Between> StationsBetween(step::Parameter first, step::Parameter second,
                                     step::Instance curve, GeometryReader& reader,
                                     Alignments& alignments) {
  const Alignment* alignment = alignments.Of(curve);
  const auto distance = [&](step::Parameter position) {
    return position.instance() ? alignments.DistanceAlong(position.instance())
                               : position.real(kUnknown) * reader.metres_per_unit();
  };
  const auto frame = [&](step::Parameter position, double station) {
    return position.instance() ? alignments.FrameOf(position.instance(), curve, station)
                               : alignment->FrameAt(station);
  };
  const double from = distance(first);
  const double to = distance(second);
  std::vector<Between> stations;
  if (alignment == nullptr || from == to) return stations;
  for (const double at : alignment->Stations(from, to)) {
    stations.push_back({frame(first, at), frame(second, at), (at - from) / (to - from)});
  }
  return stations;
}

std::vector<step::Parameter> MembersOf(step::Parameter list) {
  std::vector<step::Parameter> members;
  for (const step::Parameter member : list) members.push_back(member);
  return members;
}

std::vector<Vec3> OffsetPoints(step::Instance curve, GeometryReader& reader,
                               Alignments& alignments) {
  const std::vector<step::Parameter> offsets = MembersOf(curve["OffsetValues"]);
  std::vector<Vec3> points;
  for (std::size_t i = 1; i < offsets.size() && points.size() < kMostCurvePoints; ++i) {
    for (const Between& station : StationsBetween(offsets[i - 1], offsets[i],
                                                  curve.Follow("BasisCurve"), reader, alignments)) {
      points.push_back(station.Blend(Vec3(0), Vec3(0)));
    }
  }
  return points;
}

}  // namespace

std::optional<std::vector<Vec3>> PointsAlongAlignment(step::Instance item, GeometryReader& reader,
                                                      Alignments& alignments) {
  if (IsAlignmentCurve(item) || item.IsA("IfcCurveSegment"))
    return PointsAlong(alignments.Of(item));
  if (item.IsA("IfcOffsetCurveByDistances")) return OffsetPoints(item, reader, alignments);
  return std::nullopt;
}

}  // namespace ifcrev::shape
