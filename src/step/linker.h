// Turns the numbers in references into instances.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "step/columns.h"

namespace ifcrev::step {

struct LinkWarnings {
  std::vector<Index> repeated;      // instances whose number an earlier one has
  std::size_t dangling = 0;         // references to a number that no instance has
  Index first_dangling = kNoIndex;  // the first instance that holds one
};

// Also lists the inverse resources of each instance. `keys` is what IndexInstances gave for
// these columns, which must not be linked yet. Afterwards each target is an instance or kNoIndex.
LinkWarnings Link(Columns& columns, std::span<const std::uint32_t> keys, unsigned threads);

}  // namespace ifcrev::step
