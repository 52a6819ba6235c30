// Builds a Delaunay triangulation from loops: inserts their points, forces their edges in, and
// counts how often they wind round each triangle.
#include <algorithm>
#include <bit>
#include <cmath>

#include "base/assert.h"
#include "glm/common.hpp"
#include "shape/delaunay.h"

namespace ifcrev::shape {

std::optional<Delaunay> Delaunay::Of(std::span<const Vec2> points,
                                     std::span<const std::uint32_t> loops) {
  IFCREV_ASSERT(!points.empty() && !loops.empty() && loops.back() == points.size());
  Vec2 low = points.front();
  Vec2 high = low;
  for (const Vec2& point : points) {
    low = glm::min(low, point);
    high = glm::max(high, point);
  }
  Delaunay result;
  result.centre_ = (low + high) / 2.0;
  result.scale_ = 2 / std::max({high.x - low.x, high.y - low.y, 1e-30});
  result.work_ = kWorkPerPoint * static_cast<std::int64_t>(points.size());
  result.points_.reserve(points.size() + 3);
  for (const Vec2& point : points) result.points_.push_back(result.Snap(point));
  const std::vector<std::uint32_t> vertex_of = result.InsertPoints(points.size());

  std::vector<Constraint> pending;
  for (std::size_t loop = 1; loop < loops.size(); ++loop) {
    for (std::uint32_t i = loops[loop - 1]; i < loops[loop]; ++i) {
      const std::uint32_t next = i + 1 == loops[loop] ? loops[loop - 1] : i + 1;
      pending.push_back({{vertex_of[i], vertex_of[next]}, 1});
    }
  }
  while (!pending.empty() && --result.work_ >= 0) {
    const Constraint constraint = pending.back();
    pending.pop_back();
    result.Constrain(constraint, pending);
  }
  if (result.exhausted()) return std::nullopt;
  result.Fill();
  return result;
}

// Gives the vertex of each point. Every 2^k-th point goes in before those between them: in the
// order of a loop, each new point would flip edges to all earlier ones.
std::vector<std::uint32_t> Delaunay::InsertPoints(std::uint32_t count) {
  constexpr std::int64_t kFar = 1 << 29;
  frame_ = count;
  points_.insert(points_.end(), {{-kFar, -kFar}, {kFar, -kFar}, {0, kFar}});
  leaving_.assign(points_.size(), 0);
  edges_.reserve(6 * points_.size());
  edges_.resize(3);
  inside_.resize(1);
  for (std::uint32_t i = 0; i < 3; ++i) Put(i, {frame_ + i});

  std::vector<std::uint32_t> vertex_of(count, frame_);
  const auto insert = [&](std::uint32_t index, std::uint32_t neighbour) {
    const std::uint32_t edge = Locate(points_[index], leaving_[vertex_of[neighbour]] / 3);
    if (edge == kNone) return;
    vertex_of[index] = points_[From(edge)] == points_[index] ? From(edge) : index;
    if (vertex_of[index] == index) Insert(index, edge);
  };
  insert(0, 0);
  for (std::uint32_t stride = std::bit_floor(count); stride > 0; stride /= 2) {
    for (std::size_t i = stride; i < count; i += 2 * std::size_t{stride}) insert(i, i - stride);
  }
  return vertex_of;
}

// The half-edge, which must exist. It goes round both ends in step, as one may have many edges.
std::uint32_t Delaunay::Find(Segment segment) {
  if (segment.first >= frame_ && segment.second >= frame_) return kNone;
  std::array<std::uint32_t, 2> edge = {leaving_[segment.first], leaving_[segment.second]};
  for (;; --work_) {
    if (edge[0] != kNone && To(edge[0]) == segment.second) return edge[0];
    if (edge[1] != kNone && To(edge[1]) == segment.first) return edges_[edge[1]].twin;
    IFCREV_ASSERT(edge[0] != kNone || edge[1] != kNone);
    for (std::uint32_t& turning : edge) {
      if (turning != kNone) turning = edges_[Previous(turning)].twin;
    }
  }
}

// Forces the segment in as far as the first vertex on it, and leaves the rest pending.
void Delaunay::Constrain(Constraint constraint, std::vector<Constraint>& pending) {
  const auto [from, to] = constraint.segment;
  if (from == to) return;
  const auto side = [&, a = from, b = to](std::uint32_t v) { return Area(a, b, points_[v]); };
  std::uint32_t edge = leaving_[from];
  for (; side(To(edge)) > 0 || side(Apex(edge)) <= 0; --work_) edge = edges_[Previous(edge)].twin;

  std::uint32_t reached = To(edge);
  std::vector<Segment> crossed;
  for (edge = Next(edge); side(reached) != 0; --work_) {
    if (edges_[edge].fixed) return Uncross(constraint, edge, pending);
    crossed.emplace_back(From(edge), To(edge));
    const std::uint32_t twin = edges_[edge].twin;
    reached = Apex(twin);
    edge = side(reached) > 0 ? Next(twin) : Previous(twin);
  }
  if (reached != to) pending.push_back({{reached, to}, constraint.winding});
  FlipAway({from, reached}, std::move(crossed));
  if (exhausted()) return;
  edge = Find({from, reached});
  HalfEdge& twin = edges_[edges_[edge].twin];
  edges_[edge].fixed = twin.fixed = true;
  edges_[edge].winding += constraint.winding;
  twin.winding -= constraint.winding;
  RestoreDelaunay();
}

// Of the four ends of two segments that cross, the other segment is led through the one that is
// nearest to the crossing. Both its parts are shorter than it was, so this comes to an end.
void Delaunay::Uncross(Constraint constraint, std::uint32_t crossed,
                       std::vector<Constraint>& pending) {
  const std::array<Constraint, 2> both = {
      constraint, Constraint{{From(crossed), To(crossed)}, edges_[crossed].winding}};
  double nearest = HUGE_VAL;
  std::uint32_t through = 0;
  int led = 0;
  for (const int i : {0, 1}) {
    const auto [a, b] = both[i].segment;
    const auto [c, d] = both[1 - i].segment;
    const double off_c = std::abs(static_cast<double>(Area(a, b, points_[c])));
    const double off_d = std::abs(static_cast<double>(Area(a, b, points_[d])));
    const double length = std::hypot(points_[c].x - points_[d].x, points_[c].y - points_[d].y);
    if (const double gap = length * std::min(off_c, off_d) / (off_c + off_d); gap < nearest) {
      nearest = gap;
      through = off_c < off_d ? c : d;
      led = i;
    }
  }
  if (led == 1) {
    for (const std::uint32_t edge : {crossed, edges_[crossed].twin}) {
      edges_[edge].fixed = false;
      edges_[edge].winding = 0;
    }
    pending.push_back(constraint);
  }
  pending.push_back({{both[led].segment.first, through}, both[led].winding});
  pending.push_back({{through, both[led].segment.second}, both[led].winding});
}

// Sloan's method: of the edges that cross a segment, one can always be flipped.
void Delaunay::FlipAway(Segment segment, std::vector<Segment> crossed) {
  std::vector<Segment> cleared;
  std::vector<Segment> left;
  while (!crossed.empty() && !exhausted()) {
    for (const Segment& candidate : crossed) {
      --work_;
      const std::uint32_t edge = Find(candidate);
      if (CanFlip(edge)) Flip(edge);
      const std::int64_t a = Area(segment.first, segment.second, points_[From(edge)]);
      const std::int64_t b = Area(segment.first, segment.second, points_[To(edge)]);
      ((a < 0 && b > 0) || (a > 0 && b < 0) ? left : cleared).emplace_back(From(edge), To(edge));
    }
    crossed.swap(left);
    left.clear();
  }
  for (const Segment& made : cleared) {
    if (const std::uint32_t edge = Find(made); edge != kNone) suspects_.push_back(edge);
  }
}

void Delaunay::Fill() {
  std::vector<bool> seen(triangle_count());
  std::vector<std::pair<std::uint32_t, int>> open = {{leaving_[frame_] / 3, 0}};
  seen[open.front().first] = true;
  while (!open.empty()) {
    const auto [triangle, winding] = open.back();
    open.pop_back();
    inside_[triangle] = winding > 0;
    for (std::uint32_t edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
      const std::uint32_t twin = edges_[edge].twin;
      if (twin == kNone || seen[twin / 3]) continue;
      seen[twin / 3] = true;
      open.emplace_back(twin / 3, winding - edges_[edge].winding);
    }
  }
}

}  // namespace ifcrev::shape
