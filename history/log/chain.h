// Chooses the version against which the next one is packed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace ifcrev::history {

// No checkout unpacks more versions than this.
inline constexpr std::size_t kLongestChain = 8;

// One version, as far as packing goes.
struct DeltaLink {
  std::uint64_t stored_in = 0;  // the version that stores its bytes: itself, or an earlier one
  std::uint64_t base = 0;       // the version against which it is packed, or 0
};

// `links` has versions 1 to N, and the result is the version that stores N, or one of its bases.
// Requires N > 0, and for each version n that 1 <= stored_in <= n and base < n.
//
// The latest version is the best base, until its chain is full. Then the chain's last steps are
// replaced by one longer step, as in a binomial schedule of checkpoints: an edit is stored at most
// twice in the first 36 versions, 3 times in 120 and 4 times in 330.
std::uint64_t NextBase(std::span<const DeltaLink> links);

}  // namespace ifcrev::history
