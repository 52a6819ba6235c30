// The colours of text on a terminal.
#pragma once

#include <string>
#include <string_view>

#include "base/strings.h"
#include "ifcrev/change_set.h"

namespace ifcrev::report {

// The parameters of ANSI's Select Graphic Rendition.
inline constexpr std::string_view kBold = "1";
inline constexpr std::string_view kFaint = "2";

inline std::string_view ColorOf(ObjectStatus status) {
  if (status == ObjectStatus::kAdded) return "32";
  return status == ObjectStatus::kRemoved ? "31" : "33";
}

inline std::string StyledIf(bool color, std::string_view text, std::string_view style) {
  return color ? Cat("\x1b[", style, "m", text, "\x1b[0m") : std::string(text);
}

}  // namespace ifcrev::report
