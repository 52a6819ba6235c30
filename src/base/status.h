// Early returns for absl::Status and absl::StatusOr.
#pragma once

#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

#define IFCREV_RETURN_IF_ERROR(expression)                                                      \
  do {                                                                                          \
    if (::absl::Status ifcrev_status = (expression); !ifcrev_status.ok()) return ifcrev_status; \
  } while (false)

#define IFCREV_JOIN_EXPANDED(a, b) a##b
#define IFCREV_JOIN(a, b) IFCREV_JOIN_EXPANDED(a, b)

// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration.
#define IFCREV_ASSIGN_THROUGH(result, target, expression) \
  auto result = (expression);                             \
  if (!result.ok()) return result.status();               \
  target = *std::move(result)
// NOLINTEND(bugprone-macro-parentheses)

// IFCREV_ASSIGN_OR_RETURN(auto bytes, ReadFile(path));
#define IFCREV_ASSIGN_OR_RETURN(target, expression) \
  IFCREV_ASSIGN_THROUGH(IFCREV_JOIN(ifcrev_result_, __LINE__), target, expression)
