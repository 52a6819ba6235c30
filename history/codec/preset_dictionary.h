// The words that the literal coder knows before it has coded any.
#pragma once

#include <string_view>

namespace ifcrev::history {

// Words that are common in models and change sets, separated by white space. Part of the format:
// not a byte of it may change, even if reports come to use other words.
std::string_view PresetDictionary();

}  // namespace ifcrev::history
