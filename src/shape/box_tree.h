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
    return AnyIn(1, 0, entries_.size(), region, test);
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

  template <typename Test>
  bool AnyIn(std::size_t node, std::size_t begin, std::size_t end, const Bounds& region,
             Test& test) const {
    if (end - begin <= kLeafSize) {
      for (std::size_t i = begin; i < end; ++i) {
        if (entries_[i].box.Overlaps(region) && test(entries_[i].index)) return true;
      }
      return false;
    }
    if (!nodes_[node].Overlaps(region)) return false;
    const std::size_t middle = begin + (end - begin) / 2;
    return AnyIn(2 * node, begin, middle, region, test) ||
           AnyIn(2 * node + 1, middle, end, region, test);
  }

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> entry_of_;
  std::vector<Bounds> nodes_;  // a balanced binary tree: the children of n are 2n and 2n + 1
};

}  // namespace ifcrev::shape
