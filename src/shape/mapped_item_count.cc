#include "shape/mapped_item_count.h"

#include <algorithm>
#include <vector>

namespace ifcrev::shape {
namespace {

std::uint64_t CappedSum(std::uint64_t a, std::uint64_t b) {
  return std::min(a + b, std::uint64_t{1} << 62);
}

}  // namespace

MappedItemCounter::Size MappedItemCounter::SizeOf(step::Instance map) {
  if (const auto found = sizes_.find(map.index()); found != sizes_.end()) return found->second;
  struct Visit {
    step::Index map;
    std::vector<step::Instance> items;
    Size size;
  };
  std::vector<Visit> stack;
  const auto enter = [&](step::Instance next) {
    sizes_.try_emplace(next.index());
    stack.push_back({next.index(), next.Follow("MappedRepresentation").FollowAll("Items"), {0, 0}});
  };
  for (enter(map); !stack.empty();) {
    Visit& visit = stack.back();
    if (visit.items.empty()) {
      sizes_[visit.map] = visit.size;
      stack.pop_back();
      continue;
    }
    Size inner{1, -1};
    if (const step::Instance source = visit.items.back().Follow("MappingSource")) {
      const auto found = sizes_.find(source.index());
      if (found == sizes_.end()) {
        enter(source);
        continue;
      }
      inner = {std::max<std::uint64_t>(found->second.items, 1), found->second.depth};
    }
    visit.size = {CappedSum(visit.size.items, inner.items),
                  std::clamp(inner.depth + 1, visit.size.depth, kDeepest)};
    visit.items.pop_back();
  }
  return sizes_[map.index()];
}

bool MappedItemCounter::Expands(step::Instance item) {
  const step::Instance map = item.Follow("MappingSource");
  return map && SizeOf(map).depth < kDeepest;
}

std::uint64_t MappedItemCounter::Count(std::span<const step::Instance> items) {
  std::uint64_t count = 0;
  for (const step::Instance item : items) {
    if (Expands(item)) count = CappedSum(count, SizeOf(item.Follow("MappingSource")).items);
  }
  return count;
}

}  // namespace ifcrev::shape
