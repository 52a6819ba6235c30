// Rewrites the values of one malformed instance so that the scanner accepts them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "schema/schema.h"
#include "step/scanner.h"

namespace ifcrev::step {

// Is told what was repaired. Offsets count from the start of the values.
struct RepairLog {
  // An error whose meaning is plain.
  absl::FunctionRef<void(std::size_t offset, std::string_view kind)> slip;
  // Gives what stands for an unreadable value.
  absl::FunctionRef<std::string(std::size_t offset, std::string_view text)> unreadable;
};

// `values` is what stands between the instance's outer parentheses, and `closed` is false if the
// last of those is missing. `entity` is the class, or null if the schema lacks it.
//
// Gives nothing, and logs nothing, if the damage may hide another instance or lists are nested more
// than `nesting_limit` deep.
std::optional<std::string> RepairValues(std::string_view values, bool closed,
                                        const schema::Entity* entity, Scanner& scanner,
                                        std::size_t nesting_limit, const RepairLog& log);

}  // namespace ifcrev::step
