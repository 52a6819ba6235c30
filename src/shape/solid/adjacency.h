// Which facets meet at which corners and edges, found from where they are.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "shape/solid/facet.h"

namespace ifcrev::shape {

class Adjacency {
 public:
  // The use of an edge by one facet.
  struct HalfEdge {
    std::uint32_t low;  // the vertices at its ends
    std::uint32_t high;
    std::uint32_t facet;
    bool rising;  // the facet runs from `low` to `high`
  };

  explicit Adjacency(std::span<const Facet> facets);

  const std::vector<Vec3>& points() const { return points_; }
  // The vertices at the corners of a facet, as indices of points.
  const std::array<std::uint32_t, 3>& vertices(std::size_t facet) const { return vertices_[facet]; }

  // Calls visit(uses) for each edge, with all of its half-edges.
  template <typename Visit>
  void ForEachEdge(Visit&& visit) const {
    for (std::size_t begin = 0, end = 0; begin < half_edges_.size(); begin = end) {
      while (end < half_edges_.size() && half_edges_[end].low == half_edges_[begin].low &&
             half_edges_[end].high == half_edges_[begin].high) {
        ++end;
      }
      visit(std::span(half_edges_).subspan(begin, end - begin));
    }
  }

  // Calls visit(a, b) for each two half-edges that run along one edge in opposite directions.
  template <typename Visit>
  void ForEachOpposedPair(Visit&& visit) const {
    constexpr std::size_t kMostUses = 8;
    ForEachEdge([&](std::span<const HalfEdge> uses) {
      for (std::size_t i = 0; i < std::min(uses.size(), kMostUses); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
          if (uses[i].rising != uses[j].rising) visit(uses[j], uses[i]);
        }
      }
    });
  }

  // Whether edges lead from each facet to every other.
  bool IsConnected() const;

 private:
  std::vector<Vec3> points_;
  std::vector<std::array<std::uint32_t, 3>> vertices_;
  std::vector<HalfEdge> half_edges_;  // sorted by their ends
};

}  // namespace ifcrev::shape
