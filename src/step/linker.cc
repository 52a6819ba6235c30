#include "step/linker.h"

#include <algorithm>

#include "base/assert.h"
#include "platform/parallel.h"

namespace ifcrev::step {
namespace {

struct LinkedRange {
  LinkWarnings link_warnings;
  std::vector<std::pair<Index, Index>> descriptions;
};

// For each layout, the slot through which it describes other instances, or -1.
std::vector<int> DescribingSlots(const Columns& columns) {
  std::vector<int> slots(columns.layouts.size(), -1);
  for (std::size_t id = 0; id < slots.size(); ++id) {
    for (std::size_t i = 0; i < columns.layouts[id]->slots.size(); ++i) {
      if (columns.layouts[id]->slots[i].role == AttributeRole::kDescribes)
        slots[id] = static_cast<int>(i);
    }
  }
  return slots;
}

void LinkRange(Columns& columns, const std::vector<int>& describing, Index begin, Index end,
               LinkedRange& out) {
  const std::uint32_t* const firsts = columns.first_references.data();
  for (std::uint32_t i = firsts[begin], last = firsts[end]; i < last; ++i) {
    Index& target = columns.references[i].target;
    target = columns.numbers.FindKey(target);
    IFCREV_ASSERT(target == kNoIndex || target < columns.size());
    if (target == kNoIndex && out.link_warnings.dangling++ == 0) {
      out.link_warnings.first_dangling =
          static_cast<Index>(std::upper_bound(firsts + begin, firsts + end, i) - firsts - 1);
    }
  }
  for (Index index = begin; index < end; ++index) {
    const int slot = describing[columns.layout_ids[index]];
    if (slot < 0) continue;
    for (const Reference& reference : columns.ReferencesOf(index)) {
      if (reference.slot == slot && reference.target != kNoIndex)
        out.descriptions.emplace_back(reference.target, index);
    }
  }
}

}  // namespace

LinkWarnings Link(Columns& columns, std::span<const std::uint32_t> keys, unsigned threads) {
  IFCREV_ASSERT(keys.size() == columns.size());
  IFCREV_ASSERT(columns.first_references.size() == keys.size() + 1);
  IFCREV_ASSERT(columns.first_references[keys.size()] == columns.references.size());
  IFCREV_ASSERT(columns.described.empty());
  constexpr std::size_t kGrain = std::size_t{1} << 16;
  LinkWarnings link_warnings = {.repeated = columns.numbers.Build(keys, threads)};
  const std::vector<int> describing = DescribingSlots(columns);
  std::vector<LinkedRange> ranges(columns.size() / kGrain + 1);
  platform::ParallelRanges(threads, columns.size(), kGrain,
                           [&](std::size_t begin, std::size_t end, unsigned) {
                             LinkRange(columns, describing, static_cast<Index>(begin),
                                       static_cast<Index>(end), ranges[begin / kGrain]);
                           });
  auto& descriptions = columns.descriptions;
  for (const LinkedRange& range : ranges) {
    link_warnings.dangling += range.link_warnings.dangling;
    link_warnings.first_dangling =
        std::min(link_warnings.first_dangling, range.link_warnings.first_dangling);
    descriptions.insert(descriptions.end(), range.descriptions.begin(), range.descriptions.end());
  }
  std::sort(descriptions.begin(), descriptions.end());
  descriptions.erase(std::unique(descriptions.begin(), descriptions.end()), descriptions.end());
  columns.first_rooted.resize(columns.size() / Columns::kRootedStride + 1);
  for (auto position = static_cast<std::uint32_t>(columns.rooted.size()); position-- > 0;) {
    IFCREV_ASSERT(position == 0 ||
                  columns.rooted[position - 1].index < columns.rooted[position].index);
    columns.first_rooted[columns.rooted[position].index / Columns::kRootedStride] = position;
  }
  columns.described.resize(columns.size());
  for (const auto& [described, inverse_resource] : descriptions)
    columns.described[described] = true;
  return link_warnings;
}

}  // namespace ifcrev::step
