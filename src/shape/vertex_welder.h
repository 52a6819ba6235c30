// Gives one number to points that coincide.
#pragma once

#include <cstdint>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "shape/transform.h"

namespace ifcrev::shape {

// A grid finds the candidates, and the distance decides.
class VertexWelder {
 public:
  VertexWelder(double tolerance, std::size_t expected_points);

  // That of the nearest numbered point within the tolerance, or else the next free one.
  std::uint32_t Number(const Vec3& point);
  const Vec3& point(std::uint32_t number) const { return points_[number].point; }

 private:
  struct Numbered {
    Vec3 point;
    std::uint32_t next_in_cell;
  };
  static constexpr std::uint32_t kNone = ~std::uint32_t{0};

  std::int64_t Cell(double coordinate) const;

  double tolerance_;
  double cells_per_metre_;
  std::vector<Numbered> points_;
  absl::flat_hash_map<std::uint64_t, std::uint32_t> first_in_cell_;
};

}  // namespace ifcrev::shape
