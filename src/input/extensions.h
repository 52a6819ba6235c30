// What files that hold models are called. Reading goes by content; names only say where to look.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "absl/strings/match.h"
#include "base/strings.h"

namespace ifcrev::input {

inline constexpr std::array<std::string_view, 5> kModelExtensions = {".ifc", ".ifcxml", ".ifczip",
                                                                     ".ifc.gz", ".ifc.zst"};

// In any letter case.
inline bool HasModelExtension(std::string_view path) {
  return std::any_of(kModelExtensions.begin(), kModelExtensions.end(), [&](std::string_view each) {
    return absl::EndsWithIgnoreCase(ToAbsl(path), ToAbsl(each));
  });
}

}  // namespace ifcrev::input
