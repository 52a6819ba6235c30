// The subcommands of ifcrev history, and what they share.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "cli/command.h"
#include "ifcrev/history.h"

namespace ifcrev::cli {

Command HistoryAddCommand();
Command HistoryImportCommand();
Command HistoryShowCommand();

// The positional argument LOG.
Option LogArgument();
// Fails if --output would replace the log.
absl::Status CheckOutputIsNotLog(const Arguments& arguments);
// Opens LOG, and warns if it is damaged.
absl::StatusOr<History> OpenLog(const Arguments& arguments);
// Digits, or "latest".
absl::StatusOr<std::uint64_t> VersionNumber(const History& log, std::string_view text);

}  // namespace ifcrev::cli
