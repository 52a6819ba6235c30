// The 128-bit hash behind digests, cache keys and made-up GUIDs.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ifcrev {

// XXH3-128. History logs hold it, so it can never change.
struct Hash128 {
  static Hash128 Of(std::string_view bytes);

  // 32 digits in lower case, as xxh128sum prints them.
  std::string Hex() const;

  std::uint64_t high;
  std::uint64_t low;
};

}  // namespace ifcrev
