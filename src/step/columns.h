// The flat arrays of a table. No instance has an object of its own, and no value a string.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/assert.h"
#include "memory/large_array.h"
#include "step/catalog.h"
#include "step/instance.h"

namespace ifcrev::step {

// What is kept, beside its hash, of an instance whose role is not kResource.
struct Rooted {
  Index index;
  std::uint32_t id_size;    // an object's GlobalId is in Columns::global_ids
  std::uint64_t id_offset;  //
  std::uint64_t own_hash;   // of its class and its content, without what it refers to
  std::uint64_t id_hash;    // of its GlobalId
  // Of a relationship's Name and Description, or of whether an object spells out a default.
  std::uint64_t label_hash;
};

// Finds instances by number. Numbers are nearly always dense; the rest go through a hash map.
class NumberMap {
 public:
  explicit NumberMap(std::uint32_t dense_limit) : dense_limit_(dense_limit) {}

  // A 32-bit stand-in for a number. Not thread-safe.
  [[gnu::always_inline]] std::uint32_t Key(std::uint64_t number) {
    return number < dense_limit_ ? static_cast<std::uint32_t>(number) : SparseKey(number);
  }

  // Given the key of each instance, returns those whose number an earlier one has.
  std::vector<Index> Build(std::span<const std::uint32_t> keys, unsigned threads);

  Index FindKey(std::uint32_t key) const {
    if (key < dense_.size()) return dense_[key] - 1;
    return key < dense_limit_ ? kNoIndex : sparse_[key - dense_limit_] - 1;
  }

  Index Find(std::uint64_t number) const {
    if (number < dense_limit_) return FindKey(static_cast<std::uint32_t>(number));
    const auto key = sparse_keys_.find(number);
    return key == sparse_keys_.end() ? kNoIndex : FindKey(key->second);
  }

 private:
  std::uint32_t SparseKey(std::uint64_t number);

  std::uint32_t dense_limit_;
  absl::flat_hash_map<std::uint64_t, std::uint32_t> sparse_keys_;
  // Both hold an index plus one, so that zeroed memory reads as kNoIndex.
  memory::LargeArray<Index> dense_;
  std::vector<Index> sparse_;
};

struct Columns {
  Columns(const schema::Schema& schema, std::uint32_t dense_limit)
      : catalog(schema), numbers(dense_limit) {}

  static constexpr Index kRootedStride = 16;

  Catalog catalog;
  std::vector<const Layout*> layouts;  // by LayoutId
  NumberMap numbers;

  // One entry for each instance.
  memory::LargeArray<LayoutId> layout_ids;
  memory::LargeArray<std::uint64_t> hashes;
  memory::LargeArray<std::uint32_t> low_offsets;       // of its # in the text, modulo 4 GiB
  memory::LargeArray<std::uint32_t> first_references;  // and one more entry at the end

  std::vector<Index> offset_carries;  // the first instance past each multiple of 4 GiB
  memory::LargeArray<Reference> references;
  memory::LargeArray<Rooted> rooted;  // sorted by index
  // For each run of kRootedStride instances that has any in `rooted`, the position of the first.
  std::vector<std::uint32_t> first_rooted;
  std::string global_ids;

  std::vector<std::pair<Index, Index>> descriptions;  // sorted (described, inverse resource)
  std::vector<bool> described;                        // for each instance
  std::vector<Index> unreached;  // from no object, relationship, context or georeference
  // Instance::FirstUnreadable for each instance; empty if the file has no unreadable value.
  std::vector<Index> nearest_unreadable;

  Index size() const { return static_cast<Index>(layout_ids.size()); }
  const Layout& LayoutOf(Index index) const { return *layouts[layout_ids[index]]; }

  std::uint64_t OffsetOf(Index index) const {
    std::uint64_t offset = low_offsets[index];
    for (const Index carry : offset_carries) offset += std::uint64_t{index >= carry} << 32;
    return offset;
  }

  std::span<const Reference> ReferencesOf(Index index) const {
    return {references.data() + first_references[index],
            references.data() + first_references[index + 1]};
  }

  std::span<const std::pair<Index, Index>> DescriptionsOf(Index index) const {
    if (!described[index]) return {};
    const auto first =
        std::lower_bound(descriptions.begin(), descriptions.end(), std::pair(index, Index{0}));
    return {first, std::find_if(first, descriptions.end(),
                                [&](const auto& next) { return next.first != index; })};
  }

  std::span<const Rooted> AllRooted() const { return {rooted.data(), rooted.size()}; }

  // The instance's role must not be kResource.
  const Rooted& RootedOf(Index index) const {
    IFCREV_ASSERT(LayoutOf(index).role != Role::kResource);
    const Rooted* entry = rooted.data() + first_rooted[index / kRootedStride];
    while (entry->index != index) ++entry;
    return *entry;
  }
};

}  // namespace ifcrev::step
