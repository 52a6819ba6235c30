#include "drawing/segment_set.h"

#include <algorithm>
#include <utility>

namespace ifcrev::drawing {
namespace {

std::vector<shape::Bounds> BoxesAround(std::span<const Segment> segments) {
  std::vector<shape::Bounds> boxes;
  boxes.reserve(segments.size());
  for (const Segment& segment : segments) boxes.push_back(segment.bounds().Grown(segment.sag));
  return boxes;
}

// Of the nearest point: 0 at the start, and 1 at the end.
double FractionAlong(const Segment& segment, const Vec3& point) {
  const Vec3 along = segment.to - segment.from;
  return std::clamp(glm::dot(point - segment.from, along) / glm::dot(along, along), 0.0, 1.0);
}

Vec3 PointAlong(const Segment& segment, double fraction) {
  return segment.from + (segment.to - segment.from) * fraction;
}

}  // namespace

SegmentSet::SegmentSet(std::span<const Segment> segments, double tolerance)
    : segments_(segments), tolerance_(tolerance), tree_(BoxesAround(segments)) {}

void SegmentSet::AppendUncovered(const Segment& segment,
                                 absl::FunctionRef<bool(std::uint32_t)> counts, shape::Work& work,
                                 std::vector<Segment>& parts) const {
  const double reach = tolerance_ + segment.sag;
  std::vector<std::pair<double, double>> covered = {{1, 1}};
  tree_.Any(segment.bounds().Grown(reach), [&](std::uint32_t index) {
    work.Spend(1);
    if (!counts(index)) return work.spent();
    const Segment& other = segments_[index];
    const auto is_near = [&](double fraction) {
      const Vec3 point = PointAlong(segment, fraction);
      return shape::Near(point, PointAlong(other, FractionAlong(other, point)), reach + other.sag);
    };
    const double a = FractionAlong(segment, other.from);
    const double b = FractionAlong(segment, other.to);
    if (a != b && is_near(a) && is_near(b)) covered.emplace_back(std::min(a, b), std::max(a, b));
    return work.spent();
  });
  std::sort(covered.begin(), covered.end());
  const double shortest = reach / glm::distance(segment.from, segment.to);
  double done = 0;
  for (const auto& [start, end] : covered) {
    if (start - done > shortest) {
      parts.push_back({PointAlong(segment, done), PointAlong(segment, start)});
    }
    done = std::max(done, end);
  }
}

}  // namespace ifcrev::drawing
