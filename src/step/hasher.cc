#include "step/hasher.h"

#include <algorithm>
#include <atomic>
#include <span>

#include "base/assert.h"
#include "platform/parallel.h"
#include "step/cycles.h"
#include "step/edges.h"

namespace ifcrev::step {
namespace {

// Real chains are a few dozen deep. Deeper ones and cycles are left to HashThroughCycles.
constexpr int kDeepestChain = 100;

// Two threads may hash one instance at once: they get the same result, so neither waits.
//
// Invariant: an instance's word starts as its own hash, may be marked as deferred, and ends as its
// final hash, which never changes.
class Hasher {
 public:
  explicit Hasher(Columns& columns) : columns_(columns) {}

  // The instance's final hash, or a word without kHashIsFinal if it is deferred.
  [[gnu::always_inline]] std::uint64_t Visit(Index index, int depth = 0) {
    if (index == kNoIndex) return kDanglingHash;
    const std::uint64_t word = Word(index).load(std::memory_order_relaxed);
    if ((word & (kHashIsFinal | kHashIsDeferred)) != 0) return word;
    if (!columns_.ReferencesOf(index).empty() || columns_.described[index])
      return Compute(index, word, depth);
    const std::uint64_t leaf = HashSum(word).Finish();
    Word(index).store(leaf, std::memory_order_relaxed);
    return leaf;
  }

 private:
  std::atomic_ref<std::uint64_t> Word(Index index) {
    return std::atomic_ref(columns_.hashes[index]);
  }

  [[gnu::noinline]] [[gnu::flatten]] std::uint64_t Compute(Index index, std::uint64_t word,
                                                           int depth) {
    IFCREV_ASSERT((word & (kHashIsFinal | kHashIsDeferred)) == 0 && depth <= kDeepestChain);
    HashSum sum(word);
    const bool whole = depth < kDeepestChain &&
                       ForEachEdge(columns_, index, [&](std::uint64_t edge, Index target) {
                         const std::uint64_t hash = Visit(target, depth + 1);
                         if (edge != kNoEdge) sum.Add(edge, hash);
                         return (hash & kHashIsFinal) != 0;
                       });
    if (whole) {
      word = sum.Finish();
      Word(index).store(word, std::memory_order_relaxed);
    } else {
      // This fails only if another thread came by a shorter way and finished.
      Word(index).compare_exchange_strong(word, word | kHashIsDeferred, std::memory_order_relaxed);
    }
    return word;
  }

  Columns& columns_;
};

void HashFrom(Columns& columns, std::span<const Index> starts, unsigned threads) {
  const std::size_t grain = std::max<std::size_t>(64, starts.size() / 64);
  std::atomic<bool> deferred = false;
  Hasher hasher(columns);
  platform::ParallelRanges(columns.size() < 20'000 ? 1 : threads, starts.size(), grain,
                           [&](std::size_t begin, std::size_t end, unsigned) {
                             for (std::size_t i = begin; i < end; ++i) {
                               if ((hasher.Visit(starts[i]) & kHashIsFinal) == 0) deferred = true;
                             }
                           });
  if (deferred) HashThroughCycles(columns, starts);
  IFCREV_ASSERT(std::all_of(starts.begin(), starts.end(), [&](Index start) {
    return (columns.hashes[start] & kHashIsFinal) != 0;
  }));
}

// All that a shape may say of its context. The rest belongs to the model.
std::uint64_t ContextKey(Instance context) {
  const std::string key = context["ContextType"].text() + '\n' +
                          context["ContextIdentifier"].text() + '\n' +
                          context["TargetView"].literal();
  return HashText(key);
}

}  // namespace

void HashInstances(const Table& table, Columns& columns, unsigned threads) {
  IFCREV_ASSERT(&table.columns() == &columns && columns.described.size() == columns.size());
  IFCREV_ASSERT(std::none_of(
      columns.hashes.data(), columns.hashes.data() + columns.size(),
      [](std::uint64_t hash) { return (hash & (kHashIsFinal | kHashIsDeferred)) != 0; }));
  std::vector<Index> starts;
  for (const Rooted& rooted : columns.AllRooted()) {
    const Role role = columns.LayoutOf(rooted.index).role;
    if (role == Role::kRelationship) starts.push_back(rooted.index);
    if (role != Role::kObject && role != Role::kContext) continue;
    const std::uint64_t name =
        role == Role::kObject ? rooted.id_hash : ContextKey(table[rooted.index]);
    columns.hashes[rooted.index] = name << 3 | kHashIsFinal;
    for (const Reference& reference : columns.ReferencesOf(rooted.index)) {
      if (reference.target != kNoIndex) starts.push_back(reference.target);
    }
  }
  for (const Instance operation : table.All("IfcCoordinateOperation"))
    starts.push_back(operation.index());
  HashFrom(columns, starts, threads);

  for (Index index = 0; index < columns.size(); ++index) {
    if ((columns.hashes[index] & kHashIsFinal) == 0) columns.unreached.push_back(index);
  }
  HashFrom(columns, columns.unreached, threads);
}

}  // namespace ifcrev::step
