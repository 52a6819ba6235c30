// Counts what mapped items expand to, without expanding them.
#pragma once

#include <cstdint>
#include <span>

#include "absl/container/flat_hash_map.h"
#include "step/instance.h"

namespace ifcrev::shape {

// Remembers the maps that it has counted, so keep one for each model and thread.
class MappedItemCounter {
 public:
  // False for a mapped item whose maps form a cycle or are nested too deeply, and for other items.
  bool Expands(step::Instance item);
  // The number of items that the mapped ones among them stand for, up to 2^62.
  std::uint64_t Count(std::span<const step::Instance> items);

 private:
  static constexpr int kDeepest = 64;

  // While a map is being counted it is too deep, which is what all that leads back to it becomes.
  struct Size {
    std::uint64_t items = 0;
    int depth = kDeepest;
  };

  Size SizeOf(step::Instance map);

  absl::flat_hash_map<step::Index, Size> sizes_;
};

}  // namespace ifcrev::shape
