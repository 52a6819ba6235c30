// Codes bits, numbers and choices by mixing what several contexts have seen so far.
//
// Like everything that calls it, it works in both directions: a function takes the actual value and
// returns it when encoding, and returns the decoded one otherwise. All arithmetic is on integers.
// Every constant and every context here and in the callers is part of the format, and is in
// docs/log-coding.md.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "history/codec/range_coder.h"

namespace ifcrev::history {

template <typename... Parts>
constexpr std::uint32_t Context(Parts... parts) {
  std::uint64_t hash = 0;
  ((hash = (hash + (hash >> 29) + static_cast<std::uint64_t>(parts) + 1) * 0x9E3779B97F4A7C15),
   ...);
  return static_cast<std::uint32_t>(hash >> 32);
}

// The power of two from 2^least to 2^most that is nearest above `entries`.
inline std::size_t TableSize(std::uint64_t entries, int least, int most) {
  return std::bit_ceil(std::clamp(entries, std::uint64_t{1} << least, std::uint64_t{1} << most));
}

using Contexts = std::initializer_list<std::uint32_t>;

// A predicted symbol. How far to trust it is learnt by `context` alone, whatever the symbol, which
// takes far fewer examples than making the symbol a context.
struct Hint {
  std::uint32_t symbol = 0;
  std::uint32_t context = 0;
};
using Hints = std::initializer_list<Hint>;

// The model that a decision belongs to. Models share neither statistics nor weights.
// The numbers are part of the format.
enum class ModelId : std::uint8_t {
  kCount,
  kSource,
  kCopy,
  kSeparator,
  kReference,
  kAnchor,
  kInteger,
  kWord,
  kReal,
  kSign,
  kGlobalId,
  kText,
  kNumber,
  kOrder,
};

class Mixer {
 public:
  static constexpr std::size_t kMaxContexts = 12;  // hints included
  static constexpr std::uint32_t kWeightSets = 32;

  // `size` is that of the text, which sets the number of counters.
  Mixer(RangeCoder& coder, std::uint64_t size);

  // A `weight_set` selects weights of its own, which learn which contexts to trust. Number takes
  // the last three, so a model that has numbers keeps below them. Requires `weight_set` below
  // kWeightSets, and at most kMaxContexts contexts and hints together.
  bool Flag(ModelId model, std::uint32_t weight_set, Contexts contexts, bool actual);
  // `bits` is 1 to 8, and when encoding `actual` fits in them.
  std::uint32_t Symbol(ModelId model, std::uint32_t weight_set, Contexts contexts, int bits,
                       std::uint32_t actual, Hints hints = {});
  std::uint64_t Number(ModelId model, Contexts contexts, std::uint64_t actual);
  // Codes an index by how far it is from `anchor`.
  std::uint32_t Offset(ModelId model, Contexts contexts, std::uint32_t anchor,
                       std::uint32_t actual);

  bool exhausted() const { return coder_.exhausted(); }

 private:
  static constexpr std::size_t kConfidences = 8;
  // A weight for each context and confidence, and a bias.
  using Weights = std::array<std::int32_t, kMaxContexts * kConfidences + 1>;

  void Select(ModelId model, std::uint32_t weight_set, Contexts contexts);
  void ExtendContexts(std::uint32_t prefix);
  std::uint64_t Bits(int bits, std::uint64_t actual, Hints hints = {});
  bool Bit(std::uint32_t node, bool actual);

  RangeCoder& coder_;
  std::vector<std::uint32_t> counters_;
  std::vector<Weights> weights_;  // per model: one shared set, then the kWeightSets others

  std::array<std::uint32_t, kMaxContexts> hashes_{};  // of the contexts; 0 is no input
  std::size_t count_ = 0;
  ModelId model_ = ModelId::kCount;
  Weights* shared_weights_ = nullptr;
  Weights* selected_weights_ = nullptr;
};

}  // namespace ifcrev::history
