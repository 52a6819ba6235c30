#include "shape/solid/adjacency.h"

#include <numeric>
#include <tuple>

#include "shape/vertex_welder.h"

namespace ifcrev::shape {

Adjacency::Adjacency(std::span<const Facet> facets) : vertices_(facets.size()) {
  constexpr double kSameVertex = 2e-6;
  VertexWelder welder(kSameVertex, facets.size());
  half_edges_.reserve(3 * facets.size());
  for (std::uint32_t facet = 0; facet < facets.size(); ++facet) {
    std::array<std::uint32_t, 3>& own = vertices_[facet];
    for (std::size_t i = 0; i < 3; ++i) {
      own[i] = welder.Number(facets[facet].corners[i]);
      if (own[i] == points_.size()) points_.push_back(facets[facet].corners[i]);
    }
    if (own[0] == own[1] || own[1] == own[2] || own[2] == own[0]) continue;
    for (std::size_t i = 0; i < 3; ++i) {
      const std::uint32_t from = own[i];
      const std::uint32_t to = own[(i + 1) % 3];
      half_edges_.push_back({std::min(from, to), std::max(from, to), facet, from < to});
    }
  }
  std::sort(half_edges_.begin(), half_edges_.end(), [](const HalfEdge& a, const HalfEdge& b) {
    return std::tie(a.low, a.high, a.facet) < std::tie(b.low, b.high, b.facet);
  });
}

bool Adjacency::IsConnected() const {
  std::vector<std::uint32_t> leader(vertices_.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](std::uint32_t facet) {
    while (leader[facet] != facet) facet = leader[facet] = leader[leader[facet]];
    return facet;
  };
  ForEachEdge([&](std::span<const HalfEdge> uses) {
    for (const HalfEdge& use : uses) leader[find(use.facet)] = find(uses.front().facet);
  });
  return std::all_of(half_edges_.begin(), half_edges_.end(), [&](const HalfEdge& use) {
    return find(use.facet) == find(half_edges_.front().facet);
  });
}

}  // namespace ifcrev::shape
