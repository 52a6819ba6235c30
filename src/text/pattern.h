// Patterns in configuration, filters and policies.
#pragma once

#include <string_view>

namespace ifcrev::text {

// Whether all of the UTF-8 `text` fits. `*` stands for any text and `?` for one character, and
// letter case does not matter.
bool FitsPattern(std::string_view pattern, std::string_view text);

inline bool HasWildcard(std::string_view pattern) {
  return pattern.find_first_of("*?") != std::string_view::npos;
}

}  // namespace ifcrev::text
