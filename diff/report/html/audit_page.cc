#include "report/html/audit_page.h"

#include "base/strings.h"
#include "model/value_text.h"
#include "report/html/html_document.h"

namespace ifcrev::report {
namespace html {
namespace {

// Of one finding's instances, and of the objects that use them. All are drawn all the same.
constexpr std::size_t kMostInstanceLines = 500;

void AddInstances(const Finding& finding, Entry& entry) {
  const std::string kind = finding.in_old_model ? "old instance" : "instance";
  for (const InstanceRef& instance : finding.instances) {
    if (instance.id) entry.objects.push_back(*instance.id);
    if (entry.lines.size() == kMostInstanceLines) continue;
    entry.lines.push_back({.kind = kind,
                           .subject = Cat("#", instance.number, " ", instance.name.value_or("")),
                           .note = instance.id.value_or("")});
  }
  for (const ObjectRef& user : finding.used_by) {
    // All objects share an owner history, and colouring them all would hide every other finding.
    if (finding.ifc_class != "IfcOwnerHistory") entry.objects.push_back(user.id);
    if (entry.lines.size() == 2 * kMostInstanceLines) continue;
    entry.lines.push_back({.kind = "used by", .subject = model::ObjectText(user), .note = user.id});
  }
  const std::size_t all = finding.instances.size() + finding.used_by.size();
  if (all > entry.lines.size()) {
    entry.lines.push_back(
        {.subject = Cat(all - entry.lines.size(), " more are in the JSON report")});
  }
}

Entry FindingEntry(const Audit& audit, const Finding& finding) {
  Entry entry{.status = static_cast<std::size_t>(finding.severity),
              .title = finding.message,
              .ifc_class = finding.ifc_class,
              .place = TopicHeading(audit, finding.topic),
              .summary = finding.code,
              .kinds = {finding.code},
              .facts = {{"Code", finding.code},
                        {"Attribute", finding.attribute},
                        {"Rule", finding.rule},
                        {"Remedy", finding.remedy}}};
  if (!finding.instances.empty()) {
    Append(entry.summary, " · ", Counted(finding.instances.size(), "instance"));
  }
  AddInstances(finding, entry);
  return entry;
}

Page AuditPage(const Audit& audit) {
  Page page{
      .heading = audit.from == audit.to ? "Audit" : Cat("Audit, ", audit.from, " to ", audit.to),
      .noun = "finding",
      .place_noun = "topic",
      .places_in_order = true,
      .statuses = {{SeverityName(Severity::kError), "×", 0, "errors"},
                   {SeverityName(Severity::kWarning), "!", 0, "warnings"},
                   {SeverityName(Severity::kInfo), "i"}},
      .verdict = audit.verdict,
      .warnings = audit.warnings};
  if (audit.old_model) page.versions.push_back({"Old", *audit.old_model});
  page.versions.push_back({audit.old_model ? "New" : "Model", audit.model});
  for (const Finding& finding : audit.findings) {
    page.entries.push_back(FindingEntry(audit, finding));
    ++page.statuses[page.entries.back().status].count;
  }
  return page;
}

}  // namespace
}  // namespace html

absl::StatusOr<std::string> WriteAuditHtml(const Audit& audit, const ReportOptions& options) {
  return html::WriteDocument(html::AuditPage(audit), options);
}

}  // namespace ifcrev::report
