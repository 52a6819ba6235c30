#include <algorithm>

#include "absl/strings/str_split.h"
#include "base/strings.h"
#include "model/value_text.h"
#include "report/ansi.h"
#include "report/audit/audit_writers.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

constexpr std::string_view kFindingIndent = "      ";

std::string_view ColorOfSeverity(Severity severity) {
  if (severity == Severity::kInfo) return kFaint;
  return ColorOf(severity == Severity::kError ? ObjectStatus::kRemoved : ObjectStatus::kModified);
}

std::string Wrapped(std::string_view text, std::string_view indent) {
  constexpr std::size_t kLineWidth = 100;
  const std::string printable = text::Printable(text);
  std::string lines;
  std::size_t column = 0;
  for (const absl::string_view word : absl::StrSplit(printable, ' ')) {
    const std::size_t width = text::DisplayWidth(ToStd(word));
    const bool fits = column > 0 && column + 1 + width <= kLineWidth;
    Append(lines, fits ? " " : Cat(column > 0 ? "\n" : "", indent), word);
    column = (fits ? column + 1 : indent.size()) + width;
  }
  return Cat(lines, "\n");
}

std::string InstanceLine(const InstanceRef& instance) {
  return Cat("#", instance.number, instance.id ? Cat(" ", text::Printable(*instance.id)) : "",
             instance.name ? Cat(" ", model::QuotedText(*instance.name)) : "");
}

// Instances that have only a number share a line.
std::string InstanceLines(const Finding& finding, std::size_t shown) {
  const std::vector<InstanceRef>& instances = finding.instances;
  std::string lines;
  const bool bare = std::none_of(instances.begin(), instances.end(),
                                 [](const InstanceRef& it) { return it.id || it.name; });
  for (std::size_t i = 0; i < std::min(shown, instances.size()); ++i) {
    Append(lines, i == 0 ? "" : bare ? " " : Cat("\n", kFindingIndent), InstanceLine(instances[i]));
  }
  if (instances.size() > shown) Append(lines, " and ", instances.size() - shown, " more");
  if (lines.empty()) return lines;
  lines = bare ? Wrapped(lines, kFindingIndent) : Cat(kFindingIndent, lines, "\n");
  for (std::size_t i = 0; i < std::min(shown, finding.used_by.size()); ++i) {
    const ObjectRef& user = finding.used_by[i];
    const std::size_t more = i + 1 == shown ? finding.used_by.size() - shown : 0;
    Append(lines, kFindingIndent, "used by ", text::Printable(user.id), " ",
           model::ObjectText(user), more > 0 ? Cat(" and ", more, " more") : "", "\n");
  }
  return lines;
}

}  // namespace

std::string WriteAuditText(const Audit& audit, const ReportOptions& options) {
  std::string text =
      Cat(StyledIf(options.color, AuditTitle(audit), kBold), "\n", AuditCounts(audit), "\n");
  const Finding* previous = nullptr;
  for (const Finding& finding : audit.findings) {
    if (previous == nullptr || previous->topic != finding.topic) {
      Append(text, "\n", StyledIf(options.color, TopicHeading(audit, finding.topic), kBold), "\n");
    }
    previous = &finding;
    Append(
        text, "  ",
        StyledIf(options.color, SeverityName(finding.severity), ColorOfSeverity(finding.severity)),
        ": ",
        finding.instances.empty()
            ? "the model"
            : Cat(finding.instances.size(), " x ", text::Printable(finding.ifc_class)),
        finding.in_old_model ? " of the old model" : "", " [", CodeText(finding), "]\n",
        Wrapped(finding.message, kFindingIndent));
    if (!finding.remedy.empty()) text += Wrapped(Cat("Remedy: ", finding.remedy), kFindingIndent);
    if (!options.summary)
      text += StyledIf(options.color, InstanceLines(finding, ShownPerFinding(options)), kFaint);
  }
  return Cat(text, "\n",
             StyledIf(options.color, Wrapped(Cat("Verdict: ", audit.verdict), ""), kBold));
}

}  // namespace ifcrev::report
