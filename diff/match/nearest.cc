#include "match/nearest.h"

#include <array>
#include <cmath>
#include <map>
#include <nanoflann.hpp>

namespace ifcrev::match {
namespace {

constexpr double kSameSpot = 1e-3;
constexpr std::size_t kNoPoint = ~std::size_t{0};

// One point for each spot, in the form that nanoflann reads.
struct PointCloud {
  explicit PointCloud(const std::vector<shape::Point>& all) {
    std::map<shape::Point, std::size_t> spots;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const shape::Point spot = {std::round(all[i][0] / kSameSpot),
                                 std::round(all[i][1] / kSameSpot),
                                 std::round(all[i][2] / kSameSpot)};
      const auto [known, is_new] = spots.try_emplace(spot, points.size());
      if (is_new) {
        points.push_back(all[i]);
        positions.push_back(i);
      } else {
        positions[known->second] = kNoPoint;
      }
    }
  }

  std::size_t kdtree_get_point_count() const { return points.size(); }
  double kdtree_get_pt(std::size_t point, std::size_t axis) const { return points[point][axis]; }
  template <typename Box>
  bool kdtree_get_bbox(Box& /*box*/) const {
    return false;
  }

  std::vector<shape::Point> points;
  std::vector<std::size_t> positions;  // kNoPoint where several coincide
};

// For each point of `from`, the one of `to` that is clearly nearest, or kNoPoint.
std::vector<std::size_t> ClearlyNearest(const PointCloud& from, const PointCloud& to) {
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, PointCloud>, PointCloud,
                                      3, std::uint32_t>
      tree(3, to);
  tree.buildIndex();
  std::vector<std::size_t> nearest;
  for (const shape::Point& point : from.points) {
    std::array<std::uint32_t, 2> found{};
    std::array<double, 2> squares{};
    const std::size_t count =
        tree.knnSearch(point.data(), found.size(), found.data(), squares.data());
    const bool clear =
        count == 1 || (count == 2 && std::sqrt(squares[1]) > 2 * std::sqrt(squares[0]) + kSameSpot);
    nearest.push_back(clear ? found[0] : kNoPoint);
  }
  return nearest;
}

}  // namespace

std::vector<Both<std::size_t>> MutualNearest(const Both<std::vector<shape::Point>>& points) {
  if (points[kOld].size() == 1 && points[kNew].size() == 1) return {{0, 0}};
  const PointCloud before(points[kOld]);
  const PointCloud after(points[kNew]);
  const std::vector<std::size_t> forward = ClearlyNearest(before, after);
  const std::vector<std::size_t> backward = ClearlyNearest(after, before);
  std::vector<Both<std::size_t>> pairs;
  for (std::size_t i = 0; i < forward.size(); ++i) {
    if (forward[i] == kNoPoint || backward[forward[i]] != i) continue;
    const Both<std::size_t> pair = {before.positions[i], after.positions[forward[i]]};
    if (pair[kOld] != kNoPoint && pair[kNew] != kNoPoint) pairs.push_back(pair);
  }
  return pairs;
}

}  // namespace ifcrev::match
