// A constrained Delaunay triangulation in the plane.
//
// Debian packages neither earcut nor CDT nor poly2tri for C++, and CGAL's and Shewchuk's have
// licences that do not suit. Points are rounded to a grid of 2^28 steps a side, on which it is
// decided exactly what is left of a line, so no input can make the structure inconsistent.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "glm/vec2.hpp"

namespace ifcrev::shape {

using Vec2 = glm::dvec2;

class Delaunay {
 public:
  // Triangulates what the loops go round counter-clockwise. `loops` says where each starts in
  // `points`, and the last ends. The points must be finite, and are the first vertices. Of points
  // that coincide one is used. Of two edges that cross, one is led through an end of the other.
  // Absent if that takes more work than so many points should.
  static std::optional<Delaunay> Of(std::span<const Vec2> points,
                                    std::span<const std::uint32_t> loops);

  std::size_t triangle_count() const { return inside_.size(); }
  bool inside(std::size_t triangle) const { return inside_[triangle]; }
  // Counter-clockwise. The triangle must be inside.
  std::array<std::uint32_t, 3> corners(std::size_t triangle) const;
  // Whether the side from that corner to the next belongs to a loop.
  bool fixed(std::size_t triangle, int side) const { return edges_[3 * triangle + side].fixed; }

  // The triangle beyond that side, and the number that the side has there.
  std::pair<std::size_t, int> beyond(std::size_t triangle, int side) const {
    const std::uint32_t twin = edges_[3 * triangle + side].twin;
    return {twin / 3, twin % 3};
  }

  // Adds the next vertex, searching from the given triangle, which is updated to one near the
  // point. False, and nothing added, unless the point is new and strictly inside.
  bool Add(const Vec2& point, std::size_t& triangle);
  // Whether the work ran out, after which Add adds nothing.
  bool exhausted() const { return work_ < 0; }

 private:
  static constexpr std::uint32_t kNone = ~std::uint32_t{0};
  static constexpr std::int64_t kWorkPerPoint = 2000;

  struct GridPoint {
    std::int64_t x;
    std::int64_t y;
    bool operator==(const GridPoint& other) const = default;
  };
  // Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, and lies to their left.
  struct HalfEdge {
    std::uint32_t from;
    std::uint32_t twin = kNone;
    int winding = 0;  // how much more often loops run along it than against it
    bool fixed = false;
  };
  using Segment = std::pair<std::uint32_t, std::uint32_t>;  // from one vertex to another
  struct Constraint {
    Segment segment;
    int winding;
  };

  static std::uint32_t Next(std::uint32_t edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static std::uint32_t Previous(std::uint32_t edge) { return Next(Next(edge)); }
  std::uint32_t From(std::uint32_t edge) const { return edges_[edge].from; }
  std::uint32_t To(std::uint32_t edge) const { return From(Next(edge)); }
  std::uint32_t Apex(std::uint32_t edge) const { return From(Previous(edge)); }
  // Twice the area of the triangle: above 0 if `c` is left of the line from `a` to `b`.
  std::int64_t Area(std::uint32_t a, std::uint32_t b, const GridPoint& c) const;
  GridPoint Snap(const Vec2& point) const;

  // In delaunay.cc: vertices.
  void Put(std::uint32_t index, HalfEdge edge);
  std::uint32_t Locate(const GridPoint& point, std::size_t triangle);
  void Insert(std::uint32_t vertex, std::uint32_t edge);
  bool CanFlip(std::uint32_t edge) const;
  void Flip(std::uint32_t edge);
  void RestoreDelaunay();

  // In delaunay_loops.cc: loops.
  std::vector<std::uint32_t> InsertPoints(std::uint32_t count);
  std::uint32_t Find(Segment segment);
  void Constrain(Constraint constraint, std::vector<Constraint>& pending);
  void Uncross(Constraint constraint, std::uint32_t crossed, std::vector<Constraint>& pending);
  void FlipAway(Segment segment, std::vector<Segment> crossed);
  void Fill();

  Vec2 centre_{0.0};
  double scale_ = 1;
  std::int64_t work_ = 0;
  std::uint32_t frame_ = 0;  // the first of three vertices around all others
  std::vector<GridPoint> points_;
  std::vector<std::uint32_t> leaving_;  // for each vertex, a half-edge that starts at it
  std::vector<HalfEdge> edges_;
  std::vector<bool> inside_;
  std::vector<std::uint32_t> suspects_;  // half-edges that may not be Delaunay
};

}  // namespace ifcrev::shape
