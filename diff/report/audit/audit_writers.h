// One writer for each format of an audit, and the words that they share.
#pragma once

#include <cstddef>
#include <string>

#include "absl/status/statusor.h"
#include "ifcrev/audit.h"

namespace ifcrev::report {

std::string WriteAuditText(const Audit& audit, const ReportOptions& options);
absl::StatusOr<std::string> WriteAuditMarkdown(const Audit& audit, const ReportOptions& options);
std::string WriteAuditJson(const Audit& audit, const ReportOptions& options);

// "v1.ifc (IFC4X2) -> IFC4X3_ADD2". Printable.
std::string AuditTitle(const Audit& audit);
// "2 errors, 1 warning, 0 notes"
std::string AuditCounts(const Audit& audit);
std::size_t CountOf(const Audit& audit, Severity severity);
// "entity-removed", or "rule WR31".
std::string CodeText(const Finding& finding);
// How many instances of a finding, and how many of their users, to list.
std::size_t ShownPerFinding(const ReportOptions& options);

}  // namespace ifcrev::report
