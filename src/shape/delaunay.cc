#include "shape/delaunay.h"

#include <algorithm>
#include <cmath>

#include "base/assert.h"

namespace ifcrev::shape {

std::array<std::uint32_t, 3> Delaunay::corners(std::size_t triangle) const {
  IFCREV_ASSERT(inside(triangle));
  const auto number = [&](std::uint32_t edge) {
    return From(edge) < frame_ ? From(edge) : From(edge) - 3;
  };
  return {number(3 * triangle), number(3 * triangle + 1), number(3 * triangle + 2)};
}

bool Delaunay::Add(const Vec2& point, std::size_t& triangle) {
  if (exhausted()) return false;
  work_ += kWorkPerPoint;
  const GridPoint snapped = Snap(point);
  const std::uint32_t edge = Locate(snapped, triangle);
  if (edge == kNone) return false;
  triangle = edge / 3;
  if (!inside_[triangle] || points_[From(edge)] == snapped ||
      (edges_[edge].fixed && Area(From(edge), To(edge), snapped) == 0)) {
    return false;
  }
  points_.push_back(snapped);
  leaving_.push_back(kNone);
  Insert(points_.size() - 1, edge);
  return true;
}

std::int64_t Delaunay::Area(std::uint32_t a, std::uint32_t b, const GridPoint& c) const {
  const GridPoint& p = points_[a];
  const GridPoint& q = points_[b];
  return (q.x - p.x) * (c.y - p.y) - (q.y - p.y) * (c.x - p.x);
}

Delaunay::GridPoint Delaunay::Snap(const Vec2& point) const {
  const auto snap = [&](double offset) -> std::int64_t {
    return std::llround(std::fmax(-1.0, std::fmin(offset * scale_, 1.0)) * (1 << 27));
  };
  return {snap(point.x - centre_.x), snap(point.y - centre_.y)};
}

void Delaunay::Put(std::uint32_t index, HalfEdge edge) {
  edges_[index] = edge;
  leaving_[edge.from] = index;
  if (edge.twin != kNone) edges_[edge.twin].twin = index;
}

// A half-edge of the triangle that holds the point: the one that starts at it or passes through
// it, if there is one. The side that is tried first varies, or the walk could go in a circle.
std::uint32_t Delaunay::Locate(const GridPoint& point, std::size_t triangle) {
  while (--work_ >= 0) {
    const std::uint32_t first = 3 * triangle + (static_cast<std::uint64_t>(work_) * 40503 >> 7) % 3;
    std::uint32_t found = first;
    std::uint32_t beyond = kNone;
    for (const std::uint32_t edge : {first, Next(first), Previous(first)}) {
      if (points_[From(edge)] == point) return edge;
      const std::int64_t area = Area(From(edge), To(edge), point);
      if (area < 0) beyond = edges_[edge].twin;
      if (area == 0) found = edge;
    }
    if (beyond == kNone) return found;
    triangle = beyond / 3;
  }
  return kNone;
}

// Replaces the triangle, and its neighbour if the vertex is on the edge between them, with a fan.
void Delaunay::Insert(std::uint32_t vertex, std::uint32_t edge) {
  const std::uint32_t twin = edges_[edge].twin;
  const bool between = Area(From(edge), To(edge), points_[vertex]) == 0;
  const std::uint32_t count = between ? 4 : 3;
  const std::uint32_t added = triangle_count();
  const std::array<std::uint32_t, 4> fan = {edge / 3, added, added + 1, twin / 3};
  const std::array<HalfEdge, 4> rim = {edges_[Next(edge)], edges_[Previous(edge)],
                                       edges_[between ? Next(twin) : edge],
                                       edges_[between ? Previous(twin) : edge]};
  inside_.resize(added + 2, inside_[edge / 3]);
  edges_.resize(edges_.size() + 6);
  for (std::uint32_t i = 0; i < count; ++i) {
    const std::uint32_t next = (i + 1) % count;
    Put(3 * fan[i], rim[i]);
    Put(3 * fan[i] + 1, {rim[next].from, 3 * fan[next] + 2});
    Put(3 * fan[i] + 2, {vertex, 3 * fan[(i + count - 1) % count] + 1});
    suspects_.push_back(3 * fan[i]);
  }
  RestoreDelaunay();
}

bool Delaunay::CanFlip(std::uint32_t edge) const {
  if (edges_[edge].fixed || edges_[edge].twin == kNone) return false;
  const std::uint32_t across = Apex(edges_[edge].twin);
  return Area(across, Apex(edge), points_[From(edge)]) > 0 &&
         Area(Apex(edge), across, points_[To(edge)]) > 0;
}

// The edge and its twin keep their numbers, and become the other diagonal.
void Delaunay::Flip(std::uint32_t edge) {
  const std::uint32_t twin = edges_[edge].twin;
  const std::array<HalfEdge, 4> rim = {edges_[Next(edge)], edges_[Previous(edge)],
                                       edges_[Next(twin)], edges_[Previous(twin)]};
  Put(edge, {rim[3].from, twin});
  Put(Next(edge), rim[1]);
  Put(Previous(edge), rim[2]);
  Put(twin, {rim[1].from, edge});
  Put(Next(twin), rim[3]);
  Put(Previous(twin), rim[0]);
}

// An edge is flipped only if the circle test is sure in spite of rounding, so flips cannot cycle.
void Delaunay::RestoreDelaunay() {
  while (!suspects_.empty() && --work_ >= 0) {
    const std::uint32_t edge = suspects_.back();
    suspects_.pop_back();
    if (!CanFlip(edge)) continue;
    const std::uint32_t twin = edges_[edge].twin;
    const GridPoint& across = points_[Apex(twin)];
    double sum = 0;
    double magnitude = 0;
    for (const std::uint32_t side : {edge, Next(edge), Previous(edge)}) {
      const auto x = static_cast<double>(points_[Apex(side)].x - across.x);
      const auto y = static_cast<double>(points_[Apex(side)].y - across.y);
      const double term = (x * x + y * y) * static_cast<double>(Area(From(side), To(side), across));
      sum += term;
      magnitude += std::abs(term);
    }
    if (sum <= magnitude * 1e-12) continue;
    Flip(edge);
    suspects_.insert(suspects_.end(), {Next(edge), Previous(edge), Next(twin), Previous(twin)});
  }
}

}  // namespace ifcrev::shape
