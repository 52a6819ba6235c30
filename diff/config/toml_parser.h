// TOML as a plain tree, so that one file alone has to compile the parser.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/value.h"

namespace ifcrev::config {

struct Setting {
  enum class Kind : std::uint8_t { kScalar, kList, kTable };

  std::string key;  // a member of a list has the list's key
  std::uint32_t line = 0;
  Kind kind = Kind::kScalar;
  Value scalar;                  // null for a date or time
  std::vector<Setting> members;  // in the order of their lines
};

// `name` stands for the text in an error.
absl::StatusOr<Setting> ParseToml(std::string_view name, std::string_view text);

}  // namespace ifcrev::config
