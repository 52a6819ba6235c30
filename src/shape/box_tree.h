// Finds the boxes that overlap a given one.
#pragma once

#include <cstdint>
#include <vector>

#include "shape/transform.h"

namespace ifcrev::shape {

class BoxTree {
 public:
  explicit BoxTree(const std::vector<Bounds>& boxes);

  // Calls test(index) for the boxes that overlap `region`, until it gives true. Says if it did.
  template <typename Test>
  bool Any(const Bounds& region, Test&& test) const {
    return AnyReached([&](const Bounds& box) { return box.Overlaps(region); }, test);
  }

  // The same for the boxes that `reaches` accepts. It must accept any box around one of them.
  template <typename Reaches, typename Test>
  bool AnyReached(Reaches&& reaches, Test&& test) const {
    return AnyIn(1, 0, entries_.size(), reaches, test);
  }

  // Calls visit(index) for the boxes within `radius` of the point, roughly from near to far.
  // `visit` may lower the radius, and ends the search by making it negative.
  template <typename Visit>
  void VisitNear(const Vec3& point, double& radius, Visit&& visit) const {
    VisitNearIn(1, 0, entries_.size(), point, radius, visit);
  }

  // `test` may call it, and must then give true.
  void Remove(std::uint32_t index);

 private:
  struct Entry {
    Bounds box;
    std::uint32_t index;
  };
  static constexpr std::size_t kLeafSize = 8;

  void Build(std::size_t node, std::size_t begin, std::size_t end);
  Bounds Shrink(std::size_t node, std::size_t begin, std::size_t end, std::size_t changed);

  template <typename Reaches, typename Test>
  bool AnyIn(std::size_t node, std::size_t begin, std::size_t end, Reaches& reaches,
             Test& test) const {
    if (end - begin <= kLeafSize) {
      for (std::size_t i = begin; i < end; ++i) {
        if (reaches(entries_[i].box) && test(entries_[i].index)) return true;
      }
      return false;
    }
    if (!reaches(nodes_[node])) return false;
    const std::size_t middle = begin + (end - begin) / 2;
    return AnyIn(2 * node, begin, middle, reaches, test) ||
           AnyIn(2 * node + 1, middle, end, reaches, test);
  }

  static double SquaredGap(const Bounds& box, const Vec3& point) {
    const double x = std::max(std::max(box.min.x - point.x, point.x - box.max.x), 0.0);
    const double y = std::max(std::max(box.min.y - point.y, point.y - box.max.y), 0.0);
    const double z = std::max(std::max(box.min.z - point.z, point.z - box.max.z), 0.0);
    return x * x + y * y + z * z;
  }

  template <typename Visit>
  void VisitNearIn(std::size_t node, std::size_t begin, std::size_t end, const Vec3& point,
                   double& radius, Visit& visit) const {
    const auto within = [&](double squared) { return radius >= 0 && squared <= radius * radius; };
    if (end - begin <= kLeafSize) {
      for (std::size_t i = begin; i < end; ++i) {
        if (within(SquaredGap(entries_[i].box, point))) visit(entries_[i].index);
      }
      return;
    }
    const std::size_t ends[] = {begin, begin + (end - begin) / 2, end};
    const auto gap = [&](std::size_t half) {
      const bool has_box = ends[half + 1] - ends[half] > kLeafSize;
      return has_box ? SquaredGap(nodes_[2 * node + half], point) : 0.0;
    };
    const double gaps[] = {gap(0), gap(1)};
    const std::size_t nearer = gaps[1] < gaps[0] ? 1 : 0;
    for (const std::size_t half : {nearer, 1 - nearer}) {
      if (!within(gaps[half])) continue;
      VisitNearIn(2 * node + half, ends[half], ends[half + 1], point, radius, visit);
    }
  }

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> entry_of_;
  std::vector<Bounds> nodes_;  // a balanced binary tree: the children of n are 2n and 2n + 1
};

}  // namespace ifcrev::shape
