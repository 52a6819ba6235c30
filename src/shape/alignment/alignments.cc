#include "shape/alignment/alignments.h"

#include "shape/curves.h"
#include "shape/quadrature.h"

namespace ifcrev::shape {
namespace {

// Stations are often rounded, and so lie a little past the end of their curve.
constexpr double kOverrun = 1;
constexpr Transform kNoFrame{.origin = Vec3(kUnknown)};

// The last segment that starts at the distance or before it, or else the first.
template <typename Segment>
const Segment& SegmentAt(const std::vector<Segment>& segments, double distance) {
  const auto after = std::partition_point(segments.begin() + 1, segments.end(),
                                          [&](const Segment& s) { return s.start <= distance; });
  return *(after - 1);
}

Transform FrameAlong(const Vec3& origin, const Vec3& tangent) {
  const Vec3 x = glm::normalize(tangent);
  const Vec3 y = glm::normalize(glm::cross(kAxisZ, x));
  return {{x, y, glm::cross(x, y)}, origin};
}

// The distance along an ellipse is not proportional to its parameter.
bool IsLineOrCircle(const Edge& edge) {
  const double speed = glm::length(edge.Velocity(0));
  return std::abs(glm::length(edge.Velocity(0.2)) - speed) <= 1e-9 * speed;
}

}  // namespace

Station ReadStation(GeometryReader& reader, step::Instance position) {
  const step::Instance expression = DistanceExpressionOf(position);
  const Vec3 offset(reader.Length(expression, "OffsetLongitudinal", 0),
                    reader.Length(expression, "OffsetLateral", 0),
                    reader.Length(expression, "OffsetVertical", 0));
  const auto axis = [&](step::Symbol attribute) {
    const step::Instance direction = position.Follow(attribute);
    return direction ? std::optional(reader.Direction(direction)) : std::nullopt;
  };
  return {reader.Length(expression, "DistanceAlong"), offset,
          expression.IsA("IfcDistanceExpression"), axis("Axis"), axis("RefDirection")};
}

std::vector<Station> ReadSectionStations(GeometryReader& reader, step::Instance solid) {
  std::vector<Station> stations;
  for (const step::Parameter position : solid["CrossSectionPositions"]) {
    const step::Instance instance = position.instance();
    stations.push_back(instance ? ReadStation(reader, instance)
                                : Station{position.real(kUnknown) * reader.metres_per_unit()});
  }
  return stations;
}

Alignment::Alignment(Path path) : path_(std::move(path)) {
  double distance = 0;
  for (const Edge& edge : path_) path_ends_.push_back(distance += glm::length(edge.Velocity(0)));
}

double Alignment::start() const { return path_.empty() ? geometry_.horizontal.front().start : 0; }

double Alignment::end() const {
  if (!path_.empty()) return path_ends_.back();
  return geometry_.horizontal.back().start + geometry_.horizontal.back().length;
}

Transform Alignment::FrameOnPath(double distance) const {
  const auto end = std::upper_bound(path_ends_.begin(), path_ends_.end() - 1, distance);
  const Edge& edge = path_[end - path_ends_.begin()];
  const double fraction = 1 - (*end - distance) / glm::length(edge.Velocity(0));
  return FrameAlong(edge.At(fraction), edge.Velocity(fraction));
}

Transform Alignment::FrameAt(double distance) const {
  if (!(distance >= start() - kOverrun && distance <= end() + kOverrun)) return kNoFrame;
  if (!path_.empty()) return FrameOnPath(distance);
  const HorizontalSegment& horizontal_segment = SegmentAt(geometry_.horizontal, distance);
  const double heading = horizontal_segment.HeadingAt(distance - horizontal_segment.start);
  Vec3 origin = horizontal_segment.PointAt(distance - horizontal_segment.start);
  Vec3 tangent(std::cos(heading), std::sin(heading), 0);
  if (!geometry_.vertical.empty()) {
    const VerticalSegment& vertical_segment = SegmentAt(geometry_.vertical, distance);
    if (distance < vertical_segment.start - kOverrun) return kNoFrame;
    origin.z = vertical_segment.HeightAt(distance - vertical_segment.start);
    tangent.z = vertical_segment.GradientAt(distance - vertical_segment.start);
  }
  return FrameAlong(origin, tangent);
}

Transform Alignment::FrameAt(const Station& station) const {
  Transform frame = FrameAt(station.distance);
  if (station.plumb) frame = Transform::FromAxes(frame.origin, kAxisZ, frame.linear[0]);
  return Transform::FromAxes(frame(station.offset), station.z_axis.value_or(frame.linear[2]),
                             station.x_axis.value_or(frame.linear[0]));
}

bool Alignment::Same(const Alignment& other, double tolerance) const {
  if (std::abs(start() - other.start()) > tolerance || std::abs(end() - other.end()) > tolerance) {
    return false;
  }
  std::vector<double> joints = {start(), end()};
  for (const Alignment* one : {this, &other}) {
    joints.insert(joints.end(), one->path_ends_.begin(), one->path_ends_.end());
    for (const HorizontalSegment& horizontal_segment : one->geometry_.horizontal)
      joints.push_back(horizontal_segment.start);
    for (const VerticalSegment& vertical_segment : one->geometry_.vertical) {
      joints.push_back(std::clamp(vertical_segment.start, start(), std::max(start(), end())));
    }
  }
  if (!std::all_of(joints.begin(), joints.end(), [](double joint) { return IsKnown(joint); })) {
    return false;
  }
  std::sort(joints.begin(), joints.end());
  bool same = true;
  for (std::size_t i = 1; i < joints.size() && same; ++i) {
    if (joints[i] - joints[i - 1] <= tolerance) continue;
    Integrate(3, [&](double fraction, double) {
      const double distance = std::lerp(joints[i - 1], joints[i], fraction);
      same = same && Near(FrameAt(distance).origin, other.FrameAt(distance).origin, tolerance);
    });
  }
  return same;
}

std::vector<double> Alignment::Stations(double from, double to) const {
  constexpr double kSpacing = 2;
  constexpr double kMostSteps = 512;
  if (!IsKnown(to - from)) return {};
  const int steps = std::clamp(std::ceil(std::abs(to - from) / kSpacing), 1.0, kMostSteps);
  std::vector<double> stations;
  for (int i = 0; i <= steps; ++i) stations.push_back(from + (to - from) * i / steps);
  stations.insert(stations.end(), std::upper_bound(path_ends_.begin(), path_ends_.end(), from),
                  std::upper_bound(path_ends_.begin(), path_ends_.end(), std::max(from, to)));
  std::sort(stations.begin(), stations.end());
  return stations;
}

const Alignment* Alignments::Of(step::Instance curve) {
  if (!curve) return nullptr;
  const auto [entry, added] = known_.try_emplace(curve.index());
  if (!added) return entry->second.get();
  Budget budget(curve.table());
  if (std::optional<AlignmentGeometry> geometry = ReadAlignmentGeometry(reader_, curve)) {
    entry->second = std::make_unique<Alignment>(*std::move(geometry));
  } else if (std::optional<Path> path = ReadCurve(reader_, curve, budget);
             path && std::all_of(path->begin(), path->end(), IsLineOrCircle)) {
    entry->second = std::make_unique<Alignment>(*std::move(path));
  }
  return entry->second.get();
}

step::Instance DistanceExpressionOf(step::Instance position) {
  for (const step::Symbol inward :
       {step::Symbol("Distance"), {"RelativePlacement"}, {"Location"}}) {
    if (const step::Instance inner = position.Follow(inward)) position = inner;
  }
  return position["DistanceAlong"] ? position : step::Instance();
}

double Alignments::DistanceAlong(step::Instance position) const {
  return reader_.Length(DistanceExpressionOf(position), "DistanceAlong");
}

Transform Alignments::FrameOf(step::Instance position, step::Instance curve,
                              std::optional<double> distance) {
  const step::Instance expression = DistanceExpressionOf(position);
  if (const step::Instance basis = expression.Follow("BasisCurve")) curve = basis;
  const Alignment* alignment = Of(curve);
  if (alignment == nullptr || !expression || expression.layout().miscounted) return kNoFrame;
  if (curve.Follow("Vertical") && !expression["AlongHorizontal"].boolean(true)) return kNoFrame;

  Station station = ReadStation(reader_, position);
  if (distance) station.distance = *distance;
  return alignment->FrameAt(station);
}

}  // namespace ifcrev::shape
