#include "history/codec/mixer.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/assert.h"
#include "history/codec/wire.h"

namespace ifcrev::history {
namespace {

constexpr std::size_t kModels = static_cast<std::size_t>(ModelId::kOrder) + 1;

// Log odds are in 1/256, and probabilities in 1/65536.
constexpr int kMaxLogOdds = 11 * 256;

constexpr auto kProbabilityOfLogOdds = [] {
  std::array<std::uint16_t, 2 * kMaxLogOdds + 1> table{};
  constexpr std::uint64_t kOne = std::uint64_t{1} << 31;
  constexpr std::uint64_t kStep = 2139111403;  // kOne * e^(-1/256)
  std::uint64_t odds_against = kOne;
  for (int x = 0; x <= kMaxLogOdds; ++x, odds_against = odds_against * kStep >> 31) {
    const std::uint64_t probability =
        std::min<std::uint64_t>((kOne << 16) / (kOne + odds_against), 65535);
    table[kMaxLogOdds + x] = static_cast<std::uint16_t>(probability);
    table[kMaxLogOdds - x] = static_cast<std::uint16_t>(65536 - probability);
  }
  return table;
}();

// By the top 12 bits of a probability.
constexpr auto kLogOddsOfProbability = [] {
  std::array<std::int16_t, 4096> table{};
  int x = -kMaxLogOdds;
  for (int top = 0; top < 4096; ++top) {
    while (kProbabilityOfLogOdds[kMaxLogOdds + x] < top * 16 + 8) ++x;
    table[top] = static_cast<std::int16_t>(x);
  }
  return table;
}();

// A counter holds, from the top, 18 bits of probability, 7 of how often it was used and 7 of its
// context's hash.
constexpr std::uint32_t kMaxUses = 127;
constexpr std::uint32_t kCheckMask = 127;

constexpr std::uint32_t UsesOf(std::uint32_t counter) { return counter >> 7 & kMaxUses; }

constexpr auto kConfidenceOfUses = [] {
  std::array<std::uint8_t, kMaxUses + 1> table{};
  for (std::uint32_t uses = 0; uses <= kMaxUses; ++uses) {
    table[uses] = uses < 4 ? uses : uses < 7 ? 4 : uses < 16 ? 5 : uses < 64 ? 6 : 7;
  }
  return table;
}();

// 65536 / (uses + 1.5)
constexpr auto kRateOfUses = [] {
  std::array<std::int32_t, kMaxUses + 1> table{};
  for (std::uint32_t uses = 0; uses <= kMaxUses; ++uses) table[uses] = 131072 / (2 * uses + 3);
  return table;
}();

std::uint32_t UpdatedCounter(std::uint32_t counter, bool bit) {
  const std::uint32_t uses = UsesOf(counter);
  const std::int64_t probability = counter >> 14;
  const std::int64_t target = bit ? (1 << 18) - 1 : 0;
  const auto moved = probability + ((target - probability) * kRateOfUses[uses] >> 16);
  return static_cast<std::uint32_t>(moved) << 14 | std::min(uses + 1, kMaxUses) << 7 |
         (counter & kCheckMask);
}

// More of a short text is coded as literals, so it gets more counters for each byte, up to this
// many.
constexpr std::uint64_t kManyCounters = 1 << 18;

// Weights are in 1/65536.
constexpr std::int32_t kInitialWeight = 16000;
constexpr std::int32_t kMaxWeight = 1 << 22;
constexpr int kBias = 256;
// An error this small leaves the weights alone, and most decisions have one.
constexpr int kNegligibleError = 256;

void AdjustWeight(std::int32_t& weight, int step) {
  weight = std::clamp(weight + step, -kMaxWeight, kMaxWeight);
}

}  // namespace

Mixer::Mixer(RangeCoder& coder, std::uint64_t size)
    : coder_(coder),
      counters_(TableSize(std::max(size * 4, std::min(size * 32, kManyCounters)), 12, 23)),
      weights_(kModels * (kWeightSets + 1)) {
  for (std::size_t model = 0; model < kModels; ++model) {
    Weights& shared = weights_[model * (kWeightSets + 1)];
    std::fill(shared.begin(), shared.end() - 1, kInitialWeight);
  }
}

bool Mixer::Flag(ModelId model, std::uint32_t weight_set, Contexts contexts, bool actual) {
  Select(model, weight_set, contexts);
  return Bit(0, actual);
}

std::uint32_t Mixer::Symbol(ModelId model, std::uint32_t weight_set, Contexts contexts, int bits,
                            std::uint32_t actual, Hints hints) {
  IFCREV_ASSERT(bits >= 1 && bits <= 8);
  IFCREV_ASSERT(contexts.size() + hints.size() <= kMaxContexts);
  IFCREV_ASSERT(coder_.decoding() || actual >> bits == 0);
  Select(model, weight_set, contexts);
  return static_cast<std::uint32_t>(Bits(bits, actual, hints));
}

// The number's width in bits, then the bits below its highest.
std::uint64_t Mixer::Number(ModelId model, Contexts contexts, std::uint64_t actual) {
  constexpr int kWide = 15;
  const auto actual_width = static_cast<int>(std::bit_width(actual));
  Select(model, kWeightSets - 1, contexts);
  auto width = static_cast<int>(Bits(4, std::min(actual_width, kWide)));
  if (width == kWide) {
    ExtendContexts(0);
    width = std::min(64, kWide + static_cast<int>(Bits(6, actual_width - kWide)));
  }
  if (width <= 1) return width;
  selected_weights_ -= width > 6 ? 2 : 1;  // The low bits of a wide number are close to noise.
  ExtendContexts(width);
  return std::uint64_t{1} << (width - 1) | Bits(width - 1, actual);
}

std::uint32_t Mixer::Offset(ModelId model, Contexts contexts, std::uint32_t anchor,
                            std::uint32_t actual) {
  const std::uint64_t offset =
      Number(model, contexts, ZigZagEncode(std::uint64_t{actual} - anchor));
  return static_cast<std::uint32_t>(anchor + ZigZagDecode(offset));
}

void Mixer::Select(ModelId model, std::uint32_t weight_set, Contexts contexts) {
  IFCREV_ASSERT(weight_set < kWeightSets);
  IFCREV_ASSERT(contexts.size() <= kMaxContexts);
  count_ = 0;
  model_ = model;
  for (const std::uint32_t context : contexts) {
    hashes_[count_] = Context(std::uint64_t{context} << 16 | count_ << 8 | static_cast<int>(model));
    __builtin_prefetch(&counters_[hashes_[count_++] & (counters_.size() - 1)]);
  }
  shared_weights_ = &weights_[static_cast<std::size_t>(model) * (kWeightSets + 1)];
  selected_weights_ = shared_weights_ + 1 + weight_set;
}

void Mixer::ExtendContexts(std::uint32_t prefix) {
  for (std::size_t i = 0; i < count_; ++i) hashes_[i] = Context(hashes_[i], prefix);
}

// Highest first. The counters for four bits lie side by side, which spares the cache.
std::uint64_t Mixer::Bits(int bits, std::uint64_t actual, Hints hints) {
  IFCREV_ASSERT(bits >= 1 && bits < 64);
  const std::size_t contexts = count_;
  std::uint64_t value = 0;
  std::uint32_t node = 1;
  while (bits-- > 0) {
    count_ = contexts;
    if (node >= 16) ExtendContexts(std::exchange(node, 1));
    // A hint is an input while the bits so far are its own. Bit undoes the `^ node`.
    for (const Hint hint : hints) {
      const bool applies = hint.symbol >> bits >> 1 == value;
      const std::uint32_t expected = hint.symbol >> bits & 1;
      hashes_[count_] =
          applies ? Context(hint.context, count_ << 8 | static_cast<int>(model_), expected) ^ node
                  : 0;
      ++count_;
    }
    const bool bit = Bit(node, (actual >> bits & 1) != 0);
    node = node << 1 | bit;
    value = value << 1 | bit;
  }
  return value;
}

bool Mixer::Bit(std::uint32_t node, bool actual) {
  IFCREV_ASSERT(node < 16);
  std::array<std::uint32_t*, kMaxContexts> counters;
  std::array<int, kMaxContexts> inputs;
  std::array<std::size_t, kMaxContexts> weights;
  Weights& shared = *shared_weights_;
  Weights& own = *selected_weights_;
  std::size_t count = 0;
  std::int64_t sum = std::int64_t{kBias} * own.back();
  for (std::size_t i = 0; i < count_; ++i) {
    const std::uint32_t hash = hashes_[i];
    if (hash == 0) continue;
    std::uint32_t& counter = counters_[(hash ^ node) & (counters_.size() - 1)];
    const std::uint32_t check = hash >> 25;
    counter = (counter & kCheckMask) != check || counter == 0 ? 1U << 31 | check : counter;
    const int input = kLogOddsOfProbability[counter >> 20];
    const std::size_t weight = i * kConfidences + kConfidenceOfUses[UsesOf(counter)];
    sum += std::int64_t{input} * (shared[weight] + own[weight]);
    counters[count] = &counter;
    inputs[count] = input;
    weights[count++] = weight;
  }
  const auto log_odds = std::clamp<std::int64_t>(sum >> 16, -kMaxLogOdds, kMaxLogOdds);
  const int probability = kProbabilityOfLogOdds[kMaxLogOdds + log_odds];
  const bool bit = coder_.Code(actual, probability);

  const int error = (bit ? 65536 : 0) - probability;
  if (error > kNegligibleError || error < -kNegligibleError) {
    for (std::size_t i = 0; i < count; ++i) {
      const int step = (inputs[i] * error + (1 << 14)) >> 15;
      AdjustWeight(shared[weights[i]], step);
      AdjustWeight(own[weights[i]], step);
    }
    AdjustWeight(own.back(), error >> 8);
  }
  for (std::size_t i = 0; i < count; ++i) *counters[i] = UpdatedCounter(*counters[i], bit);
  return bit;
}

}  // namespace ifcrev::history
