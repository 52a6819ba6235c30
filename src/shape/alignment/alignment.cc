#include "shape/alignment/alignment.h"

#include <utility>

#include "base/assert.h"
#include "shape/quadrature.h"

namespace ifcrev::shape {
namespace {

// A distance that is this near to a joint is at it.
constexpr double kAtJoint = 1e-5;

// The last segment that starts before the distance, or else the first.
template <typename Segment>
const Segment& SegmentAt(const std::vector<Segment>& segments, double distance) {
  const auto after = std::partition_point(segments.begin() + 1, segments.end(),
                                          [&](auto& s) { return s.start < distance; });
  return *(after - 1);
}

// A vertical tangent has no left, and takes the y axis.
Transform FrameAlong(const Vec3& origin, const Vec3& tangent) {
  const Vec3 x = glm::normalize(tangent);
  const Vec3 y = x.x == 0 && x.y == 0 ? kAxisY : glm::normalize(glm::cross(kAxisZ, x));
  return {{x, y, glm::cross(x, y)}, origin};
}

Transform Tilted(const Transform& frame, double tilt) {
  if (tilt == 0) return frame;
  const double level = std::sqrt(1 - tilt * tilt);
  const glm::dmat3& axes = frame.linear;
  return {{axes[0], axes[1] * level - axes[2] * tilt, axes[2] * level + axes[1] * tilt},
          frame.origin};
}

Transform Upright(const Transform& frame, double tilt) {
  return Tilted(Transform::FromAxes(frame.origin, kAxisZ, frame.linear[0]), tilt);
}

}  // namespace

Alignment::Alignment(AlignmentGeometry geometry) : geometry_(std::move(geometry)) {
  IFCREV_ASSERT(!geometry_.horizontal.empty());
  start_ = geometry_.horizontal.front().start;
  end_ = geometry_.horizontal.back().start + geometry_.horizontal.back().curve.length();
  std::vector<double> joints;
  for (const auto* layout : {&geometry_.horizontal, &geometry_.vertical}) {
    for (const AlignmentSegment& segment : *layout) {
      joints.push_back(segment.start);
      complete_ = complete_ && segment.curve.known();
    }
  }
  if (!geometry_.vertical.empty()) {
    profile_end_ = geometry_.vertical.back().curve.end().point.x;
    joints.push_back(profile_end_);
  }
  for (const CantSegment& segment : geometry_.cant) {
    joints.insert(joints.end(), {segment.start, segment.start + segment.length});
    const Cant middle = segment.At(segment.length / 2);
    complete_ = complete_ && IsKnown(middle.lift) && std::abs(segment.first.tilt) <= 1 &&
                std::abs(segment.last.tilt) <= 1;
  }
  SetJoints(std::move(joints));
}

Alignment::Alignment(Path path) : path_(std::move(path)) {
  IFCREV_ASSERT(!path_.empty());
  for (const Edge& edge : path_) path_ends_.push_back(end_ += glm::length(edge.Velocity(0)));
  SetJoints(path_ends_);
}

Alignment::Alignment(const Alignment& basis, std::vector<Station> offsets)
    : basis_(&basis),
      offsets_(std::move(offsets)),
      start_(basis.start_),
      end_(basis.end_),
      complete_(basis.complete_) {
  IFCREV_ASSERT(!offsets_.empty());
  std::vector<double> joints = basis.joints_;
  geometry_.design = basis.design();
  int number = 0;
  for (const Station& offset : offsets_) {
    joints.push_back(offset.distance);
    geometry_.design.push_back({.layout = AlignmentLayout::kOffset,
                                .number = ++number,
                                .start = offset.distance,
                                .offset_lateral = offset.offset.y,
                                .offset_vertical = offset.offset.z});
  }
  SetJoints(std::move(joints));
}

void Alignment::SetJoints(std::vector<double> joints) {
  std::erase_if(joints, [&](double joint) { return !(joint > start_ && joint < end_); });
  joints.insert(joints.end(), {start_, end_});
  std::sort(joints.begin(), joints.end());
  joints.erase(std::unique(joints.begin(), joints.end()), joints.end());
  joints_ = std::move(joints);
}

// Beyond its ends, the profile keeps its gradient.
PlanePose Alignment::HeightAt(double distance) const {
  const std::vector<AlignmentSegment>& profile = geometry_.vertical;
  const bool before = distance < profile.front().start;
  if (!before && !(distance > profile_end_))
    return SegmentAt(profile, distance).curve.AtX(distance);
  PlanePose pose = before ? profile.front().curve.start() : profile.back().curve.end();
  pose.point.y += (distance - pose.point.x) * std::tan(pose.heading);
  return pose;
}

Transform Alignment::FrameOnSegments(double distance) const {
  const AlignmentSegment& segment = SegmentAt(geometry_.horizontal, distance);
  auto [origin, heading] = segment.curve.At(distance - segment.start);
  Vec3 tangent(std::cos(heading), std::sin(heading), 0);
  if (!geometry_.vertical.empty()) {
    const PlanePose height = HeightAt(distance);
    origin.z = height.point.y;
    tangent.z = std::tan(height.heading);
  }
  if (geometry_.cant.empty()) return FrameAlong(origin, tangent);
  const CantSegment& ramp = SegmentAt(geometry_.cant, distance);
  const Cant cant = ramp.At(distance - ramp.start);
  origin.z += cant.lift;
  tangent.z += ramp.LiftGradientAt(distance - ramp.start);
  return Tilted(FrameAlong(origin, tangent), cant.tilt);
}

Transform Alignment::FrameOnPath(double distance) const {
  auto i = static_cast<std::size_t>(
      std::lower_bound(path_ends_.begin(), path_ends_.end() - 1, distance) - path_ends_.begin());
  // A repeated point gives an edge without a direction.
  const auto length = [&] { return glm::length(path_[i].Velocity(0)); };
  while (i + 1 < path_.size() && length() == 0) ++i;
  while (i > 0 && length() == 0) --i;
  const double fraction = 1 - (path_ends_[i] - distance) / length();
  return FrameAlong(path_[i].At(fraction), path_[i].Velocity(fraction));
}

Transform Alignment::FrameOnOffset(double distance) const {
  const auto next = std::partition_point(offsets_.begin(), offsets_.end(),
                                         [&](const Station& s) { return s.distance < distance; });
  const Station& from = next == offsets_.begin() ? *next : *(next - 1);
  const Station& to = next == offsets_.end() ? from : *next;
  const Vec3 rate = to.distance > from.distance
                        ? (to.offset - from.offset) / (to.distance - from.distance)
                        : Vec3(0);
  const auto way_out = [&](Transform frame, double at) {
    const Vec3 offset = from.offset + rate * (at - from.distance);
    if (from.z_axis) return glm::normalize(glm::cross(*from.z_axis, frame.linear[0])) * offset.y;
    if (from.plumb) frame = Upright(frame, basis_->TiltAt(at));
    return frame.linear * offset;
  };
  // The tangent follows from how the way out changes over a short step, which stays on one segment
  // of the basis and leaves out the large coordinates.
  constexpr double kStep = 1e-4;
  const auto joint = std::lower_bound(joints_.begin(), joints_.end(), distance - kStep);
  const double step = joint != joints_.end() && *joint < distance ? kStep : -kStep;
  const Transform here = basis_->FrameAt(distance);
  const Transform near = basis_->FrameAt(distance + step);
  const Vec3 way = way_out(here, distance);
  const Vec3& along = here.linear[0];
  const double speed = geometry().horizontal.empty() ? 1 : 1 / std::hypot(along.x, along.y);
  const Vec3 tangent = along * speed + (way_out(near, distance + step) - way) / step;
  return Tilted(FrameAlong(here.origin + way, tangent), TiltAt(distance));
}

Transform Alignment::FrameAt(double distance) const {
  if (!(distance >= start_ - kOverrun && distance <= end_ + kOverrun))
    return {.origin = Vec3(kUnknown)};
  if (basis_ != nullptr) return FrameOnOffset(distance);
  return path_.empty() ? FrameOnSegments(distance) : FrameOnPath(distance);
}

Transform Alignment::FrameAt(const Station& station) const {
  Transform frame = FrameAt(station.distance);
  if (station.plumb) frame = Upright(frame, TiltAt(station.distance));
  return Transform::FromAxes(frame(station.offset), station.z_axis.value_or(frame.linear[2]),
                             station.x_axis.value_or(frame.linear[0]));
}

double Alignment::Snapped(double distance) const {
  const auto joint = std::lower_bound(joints_.begin(), joints_.end(), distance - kAtJoint);
  return joint != joints_.end() && *joint < distance ? *joint : distance;
}

double Alignment::TiltAt(double distance) const {
  if (geometry().cant.empty()) return 0;
  const CantSegment& ramp = SegmentAt(geometry().cant, distance);
  return ramp.At(distance - ramp.start).tilt;
}

std::pair<double, double> Alignment::RunsAt(double distance) const {
  const auto run = [&](const std::vector<AlignmentSegment>& layout) {
    return layout.empty() ? 0 : distance - SegmentAt(layout, distance).start;
  };
  return {run(geometry().horizontal), run(geometry().vertical)};
}

double Alignment::DistanceAtParameter(double parameter, double metres_per_unit) const {
  if (basis_ != nullptr) return basis_->DistanceAtParameter(parameter, metres_per_unit);
  if (path_.empty()) return parameter * metres_per_unit;
  std::size_t i = 0;
  double rest = parameter;
  for (; i + 1 < path_.size() && rest > path_[i].span; ++i) rest -= path_[i].span;
  const double length = glm::length(path_[i].Velocity(0));
  const double distance = path_ends_[i] - length + length * rest / path_[i].span;
  // A parameter that lies far beyond the curve's end is a length, as some exporters write it.
  return distance > end_ + kOverrun ? parameter * metres_per_unit : distance;
}

double Alignment::DistanceAtSlopeLength(double length) const {
  if (geometry().vertical.empty()) return length;
  const auto slope_length = [&](double from, double to) {
    double mean = 0;
    Integrate(2, [&](double fraction, double weight) {
      const double rise = FrameAt(from + (to - from) * fraction).linear[0].z;
      mean += weight / std::sqrt(1 - rise * rise);
    });
    return mean * (to - from);
  };
  double rest = length - start_;
  std::size_t i = 0;
  for (; i + 2 < joints_.size(); ++i) {
    const double part = slope_length(joints_[i], joints_[i + 1]);
    if (!(rest > part)) break;
    rest -= part;
  }
  double run = std::min(rest, end_ - joints_[i]);
  for (int iteration = 0; iteration < 5 && run != 0; ++iteration)
    run *= rest / slope_length(joints_[i], joints_[i] + run);
  return joints_[i] + run;
}

std::vector<double> Alignment::Stations(double from, double to, double sag, double reach) const {
  constexpr double kMostStations = 100'000;
  constexpr int kProbes = 8;
  if (!IsKnown(to - from)) return {};
  if (to < from) std::swap(from, to);
  std::vector<double> ends = {from};
  for (auto joint = std::upper_bound(joints_.begin(), joints_.end(), from);
       joint != joints_.end() && *joint < to - 2 * kAtJoint; ++joint) {
    if (*joint > ends.back() + 2 * kAtJoint) ends.push_back(*joint);
  }
  ends.push_back(to);
  std::vector<double> stations = {from};
  for (std::size_t i = 1; i < ends.size(); ++i) {
    // A chord's sag grows with the square of its length. The probes stay off the joints, where the
    // curve may jump, and a margin on the sharpest bend among them covers what lies between.
    const double length = ends[i] - ends[i - 1];
    const double chord = std::min(length / kProbes, 1.0) / 2;
    double bend = 0;
    for (int probe = 0; probe < kProbes && chord > 1e-3; ++probe) {
      const double at = ends[i - 1] + length * (probe + 0.5) / kProbes;
      const Transform a = FrameAt(at - chord / 2);
      const Transform b = FrameAt(at);
      const Transform c = FrameAt(at + chord / 2);
      const glm::dmat3 swing = (a.linear + c.linear) / 2.0 - b.linear;
      bend = std::max(bend, glm::length((a.origin - b.origin) + (c.origin - b.origin)) / 2 +
                                reach * (glm::length(swing[1]) + glm::length(swing[2])));
    }
    const double wanted = bend > 0 ? length / chord * std::sqrt(1.5 * bend / sag) : 1;
    const double most = std::max(1.0, kMostStations * length / (to - from));
    const int steps = static_cast<int>(std::ceil(std::min(most, std::max(1.0, wanted))));
    for (int step = 1; step < steps; ++step)
      stations.push_back(ends[i - 1] + length * step / steps);
    stations.push_back(ends[i]);
  }
  return stations;
}

}  // namespace ifcrev::shape
