// Gives instances their numbers.
#pragma once

#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "base/strings.h"

namespace ifcrev::xml {

// The id "i42" becomes #42, so that messages can be followed back to the document. Any other id,
// and an instance without one, is counted on from kFirstMadeUp.
class Numbering {
 public:
  static constexpr std::uint64_t kFirstMadeUp = 1'000'000'000;

  std::uint64_t Of(std::string_view id) {
    if (id.empty()) return next_++;
    if (id.size() > 1 && id[0] == 'i' && id[1] != '0') {
      std::uint64_t number = 0;
      const char* const end = id.data() + id.size();
      const auto [stop, error] = std::from_chars(id.data() + 1, end, number);
      if (stop == end && error == std::errc() && number < kFirstMadeUp) return number;
    }
    const auto [entry, added] = others_.try_emplace(ToAbsl(id), next_);
    if (added) ++next_;
    return entry->second;
  }

 private:
  std::uint64_t next_ = kFirstMadeUp;
  absl::flat_hash_map<std::string, std::uint64_t> others_;
};

}  // namespace ifcrev::xml
