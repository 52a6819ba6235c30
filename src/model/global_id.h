// The form of an IfcGloballyUniqueId.
#pragma once

#include <algorithm>
#include <string_view>

#include "absl/strings/ascii.h"

namespace ifcrev::model {

// 22 digits of IFC's base 64, which is all that BCF's schema asks of one.
inline bool HasGlobalIdDigits(std::string_view text) {
  const auto is_digit = [](char c) { return absl::ascii_isalnum(c) || c == '_' || c == '$'; };
  return text.size() == 22 && std::all_of(text.begin(), text.end(), is_digit);
}

// They hold 132 bits, of which the first four must be zero.
inline bool IsGlobalId(std::string_view text) {
  return HasGlobalIdDigits(text) && text[0] >= '0' && text[0] <= '3';
}

}  // namespace ifcrev::model
