#include <algorithm>
#include <limits>

#include "base/strings.h"
#include "report/audit/audit_writers.h"
#include "report/html/audit_page.h"
#include "report/unknown_format.h"
#include "text/printable.h"
#include "text/suggest.h"

namespace ifcrev::report {

std::string AuditTitle(const Audit& audit) {
  const auto named = [](const ModelInfo& model) {
    return Cat(model.name, " (", model.schema, ")");
  };
  if (audit.old_model)
    return text::Printable(Cat(named(*audit.old_model), " -> ", named(audit.model)));
  const bool migrating = audit.kind == Audit::Kind::kBeforeMigration;
  return text::Printable(Cat(named(audit.model), migrating ? Cat(" -> ", audit.to) : ""));
}

std::size_t CountOf(const Audit& audit, Severity severity) {
  return std::count_if(audit.findings.begin(), audit.findings.end(),
                       [severity](const Finding& finding) { return finding.severity == severity; });
}

std::string AuditCounts(const Audit& audit) {
  return Cat(Counted(CountOf(audit, Severity::kError), "error"), ", ",
             Counted(CountOf(audit, Severity::kWarning), "warning"), ", ",
             CountOf(audit, Severity::kInfo), " for information");
}

std::string CodeText(const Finding& finding) {
  return finding.rule.empty() ? finding.code : Cat(finding.code, " ", finding.rule);
}

std::size_t ShownPerFinding(const ReportOptions& options) {
  constexpr std::size_t kUsual = 3;
  if (options.summary) return 0;
  return options.unfold ? std::numeric_limits<std::size_t>::max() : kUsual;
}

}  // namespace ifcrev::report

namespace ifcrev {

absl::StatusOr<std::string> Render(const Audit& audit, const ReportOptions& options) {
  if (options.format == "text") return report::WriteAuditText(audit, options);
  if (options.format == "markdown") return report::WriteAuditMarkdown(audit, options);
  if (options.format == "json") return report::WriteAuditJson(audit, options);
  if (options.format == "html") return report::WriteAuditHtml(audit, options);
  return report::UnknownFormat(options.format, {"text", "markdown", "json", "html"});
}

}  // namespace ifcrev
