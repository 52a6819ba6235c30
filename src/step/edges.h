// How an instance's hash takes in the hashes of others.
#pragma once

#include <cstdint>

#include "base/assert.h"
#include "step/columns.h"
#include "step/hash.h"

namespace ifcrev::step {

// Beside kHasNumber, the low bits of a hash hold its state while the table is built.
inline constexpr std::uint64_t kHashIsFinal = 2;     // it covers what the instance refers to
inline constexpr std::uint64_t kHashIsDeferred = 4;  // it waits for a cycle or a deep chain

// The hash of an instance under way. The order in which edges are added does not matter, as each
// carries its own place.
class HashSum {
 public:
  explicit HashSum(std::uint64_t own_hash) : sum_(own_hash >> 3), flags_(own_hash & kHasNumber) {}

  void Add(std::uint64_t edge, std::uint64_t target_hash) {
    sum_ += Mix(edge ^ target_hash);
    flags_ |= target_hash & kHasNumber;
  }

  std::uint64_t Finish() const { return Mix(sum_) << 3 | kHashIsFinal | flags_; }

 private:
  std::uint64_t sum_;
  std::uint64_t flags_;
};

// What tells one reference's place from another's.
inline std::uint64_t EdgeOf(const Slot& slot, const Reference& reference) {
  return slot.symbol.hash() + reference.position * 0x9e3779b97f4a7c15;
}

// The edge to what an instance uses without taking it as content, and that to an inverse resource.
inline constexpr std::uint64_t kNoEdge = 0;
inline constexpr std::uint64_t kInverseResourceEdge = 0x5851f42d4c957f2d;

// The hash of a reference that dangles. Its number does not count, as no instance number does.
inline constexpr std::uint64_t kDanglingHash = 0x14057b7ef7678148 | kHashIsFinal;

// Calls visit(edge, target) for all that an instance uses, until it returns false; gives whether
// it never did. The target is kNoIndex where a reference dangles.
template <typename Visit>
[[gnu::always_inline]] inline bool ForEachEdge(const Columns& columns, Index index, Visit visit) {
  const Slot* const slots = columns.LayoutOf(index).slots.data();
  for (const Reference& reference : columns.ReferencesOf(index)) {
    IFCREV_ASSERT(reference.slot < columns.LayoutOf(index).slots.size());
    const Slot& slot = slots[reference.slot];
    if (slot.role == AttributeRole::kDescribes) continue;
    if (!visit(slot.role == AttributeRole::kValue ? EdgeOf(slot, reference) : kNoEdge,
               reference.target))
      return false;
  }
  if (!columns.described[index]) return true;
  for (const auto& description : columns.DescriptionsOf(index)) {
    if (!visit(kInverseResourceEdge, description.second)) return false;
  }
  return true;
}

}  // namespace ifcrev::step
