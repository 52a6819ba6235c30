// A binary arithmetic coder that runs in either direction, so that one model serves both.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "base/assert.h"

namespace ifcrev::history {

// Invariant: the top bytes of `low_` and `high_` differ, and when decoding `window_` lies between
// the two, whatever the input.
class RangeCoder {
 public:
  // Encodes.
  RangeCoder() = default;
  // Decodes.
  explicit RangeCoder(std::string_view input) : decoding_(true), input_(input) {
    for (int i = 0; i < kWindow; ++i) Fetch();
  }

  // Encoding takes `bit` and returns it; decoding ignores it and returns the one that was encoded.
  // `one` is the probability of a 1, in (0, 65536).
  bool Code(bool bit, std::uint32_t one) {
    IFCREV_ASSERT(one > 0 && one < 65536);
    IFCREV_ASSERT(low_ < high_);
    IFCREV_ASSERT(!decoding_ || (low_ <= window_ && window_ <= high_));
    const auto middle =
        static_cast<std::uint32_t>(low_ + (std::uint64_t{high_ - low_} * one >> 16));
    if (decoding_) bit = window_ <= middle;
    high_ = bit ? middle : high_;
    low_ = bit ? low_ : middle + 1;
    while ((low_ ^ high_) >> 24 == 0) {
      if (decoding_) {
        Fetch();
      } else {
        output_ += static_cast<char>(low_ >> 24);
      }
      low_ <<= 8;
      high_ = high_ << 8 | 0xFF;
    }
    return bit;
  }

  bool decoding() const { return decoding_; }

  // Decoding has asked for more than any encoder wrote: what it returns from here on is noise.
  bool exhausted() const { return position_ >= input_.size() + kWindow; }

  // Only when encoding. One more byte settles the last bit, because a decoder reads zeros past the
  // end.
  std::string Finish() && {
    IFCREV_ASSERT(!decoding_);
    return std::move(output_ += static_cast<char>((low_ >> 24) + 1));
  }

 private:
  static constexpr int kWindow = 4;

  void Fetch() {
    const auto byte = static_cast<unsigned char>(position_ < input_.size() ? input_[position_] : 0);
    window_ = window_ << 8 | byte;
    ++position_;
  }

  bool decoding_ = false;
  std::uint32_t low_ = 0;
  std::uint32_t high_ = 0xFFFFFFFF;
  std::uint32_t window_ = 0;
  std::string_view input_;
  std::size_t position_ = 0;
  std::string output_;
};

}  // namespace ifcrev::history
