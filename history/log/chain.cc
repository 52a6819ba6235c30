#include "history/log/chain.h"

#include <vector>

#include "base/assert.h"

namespace ifcrev::history {
namespace {

bool PointBackwards(std::span<const DeltaLink> links) {
  std::uint64_t number = 0;
  for (const DeltaLink& link : links) {
    ++number;
    if (link.stored_in == 0 || link.stored_in > number || link.base >= number) return false;
  }
  return true;
}

}  // namespace

std::uint64_t NextBase(std::span<const DeltaLink> links) {
  IFCREV_ASSERT(!links.empty() && PointBackwards(links));
  // How often the edits between a version's base and itself have been stored again.
  std::vector<int> repeats(links.size() + 1);
  for (std::size_t number = 2; number <= links.size(); ++number) {
    const std::uint64_t previous = links[number - 2].stored_in;
    const std::uint64_t base = links[number - 1].base;
    repeats[number] = base == 0 || base == previous ? 0 : repeats[previous] + 1;
  }
  std::vector<std::uint64_t> chain;
  for (std::uint64_t link = links.back().stored_in; link != 0; link = links[link - 1].base) {
    chain.push_back(link);
  }
  std::size_t step = 0;
  if (chain.size() >= kLongestChain) {
    while (step + 1 < chain.size() && repeats[chain[step]] <= repeats[chain[0]]) ++step;
  }
  return chain[step];
}

}  // namespace ifcrev::history
