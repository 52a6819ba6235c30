#include <algorithm>
#include <atomic>

#include "platform/parallel.h"
#include "step/columns.h"

namespace ifcrev::step {

std::uint32_t NumberMap::SparseKey(std::uint64_t number) {
  return sparse_keys_.try_emplace(number, dense_limit_ + sparse_keys_.size()).first->second;
}

std::vector<Index> NumberMap::Build(std::span<const std::uint32_t> keys, unsigned threads) {
  constexpr std::size_t kGrain = std::size_t{1} << 17;
  std::uint32_t dense_size = 0;
  for (const std::uint32_t key : keys)
    dense_size = std::max(dense_size, key < dense_limit_ ? key + 1 : 0);
  dense_ = memory::LargeArray<Index>(dense_size);
  sparse_.resize(sparse_keys_.size());
  const auto entry = [&](std::uint32_t key) -> Index& {
    return key < dense_limit_ ? dense_[key] : sparse_[key - dense_limit_];
  };

  // Rising numbers cannot repeat, and that spares nearly every file a second pass.
  std::atomic<bool> rising = true;
  platform::ParallelRanges(threads, keys.size(), kGrain,
                           [&](std::size_t begin, std::size_t end, unsigned) {
                             bool rises = true;
                             for (std::size_t i = begin; i < end; ++i) {
                               std::atomic_ref(entry(keys[i]))
                                   .store(static_cast<Index>(i + 1), std::memory_order_relaxed);
                               rises &= i == 0 || keys[i - 1] < keys[i];
                             }
                             if (!rises) rising = false;
                           });
  std::vector<Index> repeats;
  if (rising) return repeats;
  for (Index i = 0; i < keys.size(); ++i) {
    Index& first = entry(keys[i]);
    if (first > i + 1) first = i + 1;
    if (first < i + 1) repeats.push_back(i);
  }
  return repeats;
}

}  // namespace ifcrev::step
