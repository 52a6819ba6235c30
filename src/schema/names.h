// Names in EXPRESS and in STEP files, where letter case means nothing.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/match.h"
#include "base/strings.h"

namespace ifcrev::schema {

inline bool SameName(std::string_view a, std::string_view b) {
  return a == b || absl::EqualsIgnoreCase(ToAbsl(a), ToAbsl(b));
}

struct NameHash {
  std::size_t operator()(std::string_view name) const {
    constexpr std::uint64_t kCaseBits = 0x2020202020202020;
    std::uint64_t hash = name.size();
    const auto mix = [&hash](std::uint64_t word) {
      hash = (hash ^ (word | kCaseBits)) * 0x9e3779b97f4a7c15;
      hash ^= hash >> 32;
    };
    std::uint64_t word = 0;
    if (name.size() < sizeof word) {
      for (const char c : name) mix(static_cast<unsigned char>(c));
      return hash;
    }
    for (std::size_t at = 0; at < name.size(); at += sizeof word) {
      std::memcpy(&word, name.data() + std::min(at, name.size() - sizeof word), sizeof word);
      mix(word);
    }
    return hash;
  }
};

struct NameEqual {
  bool operator()(std::string_view a, std::string_view b) const { return SameName(a, b); }
};

template <typename Value>
using NameMap = absl::flat_hash_map<std::string_view, Value, NameHash, NameEqual>;

}  // namespace ifcrev::schema
