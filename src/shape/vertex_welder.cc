#include "shape/vertex_welder.h"

#include "step/hash.h"

namespace ifcrev::shape {
namespace {

std::uint64_t CellKey(std::int64_t x, std::int64_t y, std::int64_t z) {
  return step::Mix(step::Mix(step::Mix(0, x), y), z);
}

}  // namespace

VertexWelder::VertexWelder(double tolerance, std::size_t expected_points)
    : tolerance_(tolerance), cells_per_metre_(1 / std::max(16 * tolerance, 1e-6)) {
  points_.reserve(expected_points);
  first_in_cell_.reserve(expected_points);
}

std::int64_t VertexWelder::Cell(double coordinate) const {
  // Shifted, so that round coordinates do not lie on the borders of cells.
  constexpr double kShift = 0.40625;
  const double cell = std::floor(coordinate * cells_per_metre_ + kShift);
  return std::abs(cell) < 1e18 ? static_cast<std::int64_t>(cell) : 0;
}

std::uint32_t VertexWelder::Number(const Vec3& point) {
  std::int64_t low[3];
  std::int64_t high[3];
  for (int axis = 0; axis < 3; ++axis) {
    low[axis] = Cell(point[axis] - tolerance_);
    high[axis] = std::min(Cell(point[axis] + tolerance_), low[axis] + 1);
  }
  std::uint32_t nearest = kNone;
  double least = tolerance_ * tolerance_;
  for (std::int64_t x = low[0]; x <= high[0]; ++x) {
    for (std::int64_t y = low[1]; y <= high[1]; ++y) {
      for (std::int64_t z = low[2]; z <= high[2]; ++z) {
        const auto cell = first_in_cell_.find(CellKey(x, y, z));
        if (cell == first_in_cell_.end()) continue;
        for (std::uint32_t i = cell->second; i != kNone; i = points_[i].next_in_cell) {
          const Vec3 gap = points_[i].point - point;
          if (const double squared = glm::dot(gap, gap); squared <= least) {
            least = squared;
            nearest = i;
          }
        }
      }
    }
  }
  if (nearest != kNone) return nearest;
  const std::uint64_t key = CellKey(Cell(point.x), Cell(point.y), Cell(point.z));
  std::uint32_t& first = first_in_cell_.try_emplace(key, kNone).first->second;
  points_.push_back({point, first});
  first = points_.size() - 1;
  return first;
}

}  // namespace ifcrev::shape
