#include "step/cycles.h"

#include <algorithm>
#include <vector>

#include "base/assert.h"
#include "memory/large_array.h"
#include "step/edges.h"

namespace ifcrev::step {
namespace {

// Tarjan's strongly connected components, with an explicit stack.
class CycleHasher {
 public:
  explicit CycleHasher(Columns& columns) : columns_(columns), order_(columns.size()) {}

  void Start(Index start) {
    if (IsFinal(start)) return;
    IFCREV_ASSERT(open_.empty() && frames_.empty() && targets_.empty());
    Enter(start);
    while (!frames_.empty()) {
      Frame& frame = frames_.back();
      if (targets_.size() == frame.first_target) {
        Leave();
        continue;
      }
      const Index target = targets_.back();
      targets_.pop_back();
      if (IsFinal(target)) continue;
      if (order_[target] == 0) {
        Enter(target);
      } else {
        frame.lowest = std::min(frame.lowest, order_[target]);
      }
    }
  }

 private:
  struct Frame {
    Index order;
    Index lowest;
    std::size_t first_target;
  };

  bool IsFinal(Index index) const {
    return index == kNoIndex || (columns_.hashes[index] & kHashIsFinal) != 0;
  }
  std::uint64_t HashOf(Index index) const {
    return index == kNoIndex ? kDanglingHash : columns_.hashes[index];
  }

  void Enter(Index index) {
    IFCREV_ASSERT(!IsFinal(index) && order_[index] == 0);
    open_.push_back(index);
    order_[index] = static_cast<Index>(open_.size());
    frames_.push_back({order_[index], order_[index], targets_.size()});
    ForEachEdge(columns_, index, [&](std::uint64_t, Index target) {
      if (!IsFinal(target)) targets_.push_back(target);
      return true;
    });
  }

  void Leave() {
    const Frame frame = frames_.back();
    frames_.pop_back();
    if (frame.lowest < frame.order) {
      frames_.back().lowest = std::min(frames_.back().lowest, frame.lowest);
      return;
    }
    Finish(std::span(open_).subspan(frame.order - 1), frame.order);
    open_.resize(frame.order - 1);
  }

  void Finish(std::span<const Index> members, Index first_order) {
    // First each member by itself, with what it refers to outside the cycle.
    alone_.clear();
    for (const Index member : members) {
      HashSum sum(columns_.hashes[member]);
      ForEachEdge(columns_, member, [&](std::uint64_t edge, Index target) {
        if (edge != kNoEdge && IsFinal(target)) sum.Add(edge, HashOf(target));
        return true;
      });
      alone_.push_back(sum.Finish());
    }
    HashSum cycle(0);
    bool cyclic = false;
    for (std::size_t i = 0; i < members.size(); ++i) {
      ForEachEdge(columns_, members[i], [&](std::uint64_t edge, Index target) {
        if (IsFinal(target)) return true;
        cyclic = true;
        IFCREV_ASSERT(order_[target] - first_order < members.size());
        cycle.Add(Mix(alone_[i], edge), alone_[order_[target] - first_order]);
        return true;
      });
    }
    for (std::size_t i = 0; i < members.size(); ++i) {
      HashSum sum(alone_[i]);
      sum.Add(kNoEdge, cycle.Finish());
      columns_.hashes[members[i]] = cyclic ? sum.Finish() : alone_[i];
    }
  }

  Columns& columns_;
  memory::LargeArray<Index>
      order_;  // the position in open_ plus one, or 0 before an instance is met
  std::vector<Index> open_;
  std::vector<Frame> frames_;
  std::vector<Index> targets_;  // still to visit, for all frames
  std::vector<std::uint64_t> alone_;
};

}  // namespace

void HashThroughCycles(Columns& columns, std::span<const Index> starts) {
  CycleHasher hasher(columns);
  for (const Index start : starts) hasher.Start(start);
}

}  // namespace ifcrev::step
