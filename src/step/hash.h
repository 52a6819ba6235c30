// The hash functions behind instance, facet and model hashes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace ifcrev::step {

// An instance's hash has this bit set if it covers a number, whose meaning may depend on units.
inline constexpr std::uint64_t kHasNumber = 1;

// XXH3.
std::uint64_t HashBytes(const void* bytes, std::size_t size);
inline std::uint64_t HashText(std::string_view text) { return HashBytes(text.data(), text.size()); }

// Spreads every bit over the word (SplitMix64's finalizer). Sums of mixed words hash a set.
inline std::uint64_t Mix(std::uint64_t word) {
  word = (word ^ (word >> 30)) * 0xbf58476d1ce4e5b9;
  word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
  return word ^ (word >> 31);
}

// The hash of an ordered pair.
inline std::uint64_t Mix(std::uint64_t first, std::uint64_t second) {
  return Mix(first * 0x9e3779b97f4a7c15 + second + 0x632be59bd9b4e019);
}

}  // namespace ifcrev::step
