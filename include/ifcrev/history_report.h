// Writes what a history log says, for people and programs. Each function offers the formats "text"
// and "json", and any other is kInvalidArgument. All of it is thread-safe.
#pragma once

#include <span>
#include <string>

#include "absl/status/statusor.h"
#include "ifcrev/history.h"
#include "ifcrev/report.h"

namespace ifcrev {

// In the order given. Text ends with their total size.
absl::StatusOr<std::string> RenderVersions(std::span<const VersionInfo> versions,
                                           const ReportOptions& options = {});

// `log_name` stands for the log in the text.
absl::StatusOr<std::string> RenderAddition(const std::string& log_name, const Addition& addition,
                                           const ReportOptions& options = {});

// `verification` is what log.Verify() found.
absl::StatusOr<std::string> RenderVerification(const History& log, const Verification& verification,
                                               const ReportOptions& options = {});

}  // namespace ifcrev
