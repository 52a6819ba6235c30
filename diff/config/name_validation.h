// Catches mistyped names, which would otherwise match nothing and so pass every check.
#pragma once

#include <string_view>
#include <vector>

#include "absl/status/status.h"

namespace ifcrev::config {

std::vector<std::string_view> KindNames();
std::vector<std::string_view> StatusNames();

// Fails unless the pattern fits one of the names. `what` is what they are: "kind of change".
absl::Status CheckPattern(std::string_view pattern, const std::vector<std::string_view>& names,
                          std::string_view what);

// Fails unless the pattern has a wildcard or names a class of some built-in schema.
absl::Status CheckClassPattern(std::string_view pattern);

}  // namespace ifcrev::config
