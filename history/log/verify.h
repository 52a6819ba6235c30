// Reads a whole log to find what damage has taken.
#pragma once

#include "absl/status/statusor.h"
#include "history/log/log_reader.h"
#include "ifcrev/history.h"

namespace ifcrev::history {

absl::StatusOr<Verification> VerifyLog(const LogReader& log);

}  // namespace ifcrev::history
