#include <algorithm>

#include "base/status.h"
#include "base/strings.h"
#include "report/audit/audit_writers.h"
#include "report/markdown_page.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

template <typename Item, typename Name>
std::string FirstOf(const std::vector<Item>& items, std::size_t shown, Name name) {
  std::string text;
  for (std::size_t i = 0; i < std::min(shown, items.size()); ++i)
    Append(text, i == 0 ? "" : ", ", name(items[i]));
  return items.size() > shown ? Cat(text, " and ", items.size() - shown, " more") : text;
}

std::string InstancesCell(const Finding& finding, std::size_t shown) {
  std::string cell = FirstOf(finding.instances, shown, [](const InstanceRef& instance) {
    return instance.id ? MarkdownId(text::Printable(*instance.id))
                       : Cat("`#", instance.number, "`");
  });
  if (finding.in_old_model) cell += " in the old model";
  if (finding.used_by.empty()) return cell;
  return Cat(cell, "; used by ", FirstOf(finding.used_by, shown, [](const ObjectRef& user) {
               return MarkdownId(text::Printable(user.id));
             }));
}

std::string SectionHead(const Audit& audit, Topic topic, bool with_instances) {
  std::vector<std::string> heads = {"Severity", "Count", "Code", "Finding", "Remedy"};
  if (with_instances) heads.emplace_back("Instances");
  return Cat("\n### ", MarkdownText(TopicHeading(audit, topic)), "\n\n",
             MarkdownHead(heads, heads.size()));
}

}  // namespace

absl::StatusOr<std::string> WriteAuditMarkdown(const Audit& audit, const ReportOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(MarkdownPage page, MarkdownPage::Make(options.max_size));
  const std::string verdict = Cat("\n**Verdict:** ", MarkdownText(audit.verdict), "\n");
  page.Add(Cat("## ", MarkdownText(AuditTitle(audit)), "\n\n", AuditCounts(audit), "\n"),
           verdict.size());
  std::size_t written = 0;
  for (; written < audit.findings.size(); ++written) {
    const Finding& finding = audit.findings[written];
    std::vector<std::string> cells = {
        std::string(SeverityName(finding.severity)), Cat(finding.instances.size()),
        MarkdownText(CodeText(finding)), MarkdownText(text::Printable(finding.message)),
        MarkdownText(text::Printable(finding.remedy))};
    if (!options.summary) cells.push_back(InstancesCell(finding, ShownPerFinding(options)));
    const bool opens = written == 0 || audit.findings[written - 1].topic != finding.topic;
    const std::string head = opens ? SectionHead(audit, finding.topic, !options.summary) : "";
    if (!page.Add(head + MarkdownRow(cells), verdict.size())) break;
  }
  page.Add(verdict);
  const std::size_t left_out = audit.findings.size() - written;
  return page.Finish(left_out == 0 ? "" : Counted(left_out, "finding"));
}

}  // namespace ifcrev::report
