#include <algorithm>

#include "absl/strings/str_join.h"
#include "base/status.h"
#include "base/strings.h"
#include "ifcrev/policy.h"
#include "model/value_text.h"
#include "report/ansi.h"
#include "report/json_format.h"
#include "report/markdown_page.h"
#include "report/overview.h"
#include "text/printable.h"
#include "text/suggest.h"

namespace ifcrev::report {
namespace {

std::string_view MarkOf(const RuleResult& result) {
  if (!result.broken()) return "ok";
  return result.only_warns ? "WARN" : "FAIL";
}

std::string OutcomeText(const Verdict& verdict) {
  const auto broken = std::count_if(verdict.rules.begin(), verdict.rules.end(),
                                    [](const RuleResult& result) { return result.broken(); });
  return Cat(verdict.Passed() ? "Passed: " : "Failed: ", broken, " of ",
             Counted(verdict.rules.size(), "rule"), " broken");
}

std::string RuleText(const RuleResult& result) {
  std::string text = text::Printable(result.rule);
  if (result.violations.empty()) return text;
  return Cat(text, " (", Counted(result.violations.size(), "violation"),
             result.allowed > 0 ? Cat(", ", result.allowed, " allowed)") : ")");
}

std::string ViolatorText(const Violation& violation) {
  if (violation.object) return model::ObjectText(violation.object->object);
  const bool in_file = violation.change && !violation.change->file.empty();
  return in_file ? text::Printable(violation.change->file) : "Model";
}

std::string WhereText(const Violation& violation) {
  if (!violation.object) return "";
  const ObjectChange& object = *violation.object;
  return text::Printable(Cat(object.file,
                             object.file.empty() || object.location.empty() ? "" : ": ",
                             absl::StrJoin(object.location, " / ")));
}

std::string VerdictAsText(const Verdict& verdict, bool color) {
  std::string out =
      Cat(StyledIf(color, VersionsText({verdict.old_model, verdict.new_model}), kBold), "\n",
          OutcomeText(verdict), "\n\n");
  for (const RuleResult& result : verdict.rules) {
    const std::string_view style = ColorOf(!result.broken()    ? ObjectStatus::kAdded
                                           : result.only_warns ? ObjectStatus::kModified
                                                               : ObjectStatus::kRemoved);
    Append(out, StyledIf(color, text::Padded(MarkOf(result), 4), style), "  ", RuleText(result),
           "\n");
    if (!result.broken()) continue;
    for (const Violation& violation : result.violations) {
      const std::string where = WhereText(violation);
      Append(out, "      ", ViolatorText(violation), where.empty() ? "" : " in ", where);
      if (violation.object) {
        Append(out, "   ", StyledIf(color, text::Printable(violation.object->object.id), kFaint));
      }
      Append(out, "\n        ", violation.message, "\n");
    }
  }
  return out;
}

absl::StatusOr<std::string> VerdictAsMarkdown(const Verdict& verdict, std::size_t max_size) {
  IFCREV_ASSIGN_OR_RETURN(MarkdownPage page, MarkdownPage::Make(max_size));
  page.Add(Cat("## ", OutcomeText(verdict), "\n\n"));
  std::size_t left_out = !page.Add(Cat(
      "Versions: ", MarkdownText(VersionsText({verdict.old_model, verdict.new_model})), "\n\n"));
  for (const RuleResult& result : verdict.rules) {
    left_out += !page.Add(Cat("- **", MarkOf(result), "** ", MarkdownText(RuleText(result)), "\n"));
  }
  for (const RuleResult& result : verdict.rules) {
    if (!result.broken()) continue;
    // A rule with many violations leaves room for those after it.
    const std::size_t spare = &result == &verdict.rules.back() ? 0 : page.room() / 2;
    std::string lead = Cat("\n### ", MarkdownText(text::Printable(result.rule)), "\n\n",
                           MarkdownHead({"object", "GlobalId", "place", "violation"}, 4));
    for (const Violation& violation : result.violations) {
      const std::string row = MarkdownRow(
          {MarkdownText(ViolatorText(violation)),
           violation.object ? MarkdownId(text::Printable(violation.object->object.id)) : "",
           MarkdownText(WhereText(violation)), MarkdownText(violation.message)});
      if (page.Add(lead + row, spare)) {
        lead.clear();
      } else {
        ++left_out;
      }
    }
  }
  return page.Finish(left_out > 0 ? Counted(left_out, "line") : "");
}

void WriteViolation(const Violation& violation, JsonStream& json) {
  json.BeginObject();
  json.Key("object");
  if (violation.object) {
    json.BeginObject();
    json.Key("status").Text(StatusName(violation.object->status));
    json.Members(violation.object->object);
    json.Key("location").Texts(violation.object->location);
    if (!violation.object->file.empty()) json.Key("file").Text(violation.object->file);
    json.EndObject();
  } else {
    json.Null();
  }
  json.Key("change");
  violation.change ? WriteChangeJson(*violation.change, json) : json.Null();
  json.Key("message").Text(violation.message);
  json.EndObject();
}

std::string VerdictAsJson(const Verdict& verdict, bool compact) {
  JsonStream json(compact);
  json.BeginObject();
  json.Key("format").Text("ifcrev-check");
  json.Key("version").Integer(1);
  WriteModelInfoJson(verdict.old_model, json.Key("old"));
  WriteModelInfoJson(verdict.new_model, json.Key("new"));
  json.Key("passed").Boolean(verdict.Passed());
  json.Key("rules").Array(verdict.rules, [&](const RuleResult& result) {
    json.BeginObject();
    json.Key("name").Text(result.rule);
    json.Key("severity").Text(result.only_warns ? "warning" : "error");
    json.Key("allowed").Integer(static_cast<std::int64_t>(result.allowed));
    json.Key("broken").Boolean(result.broken());
    json.Key("violations").Array(result.violations, [&](auto& each) {
      WriteViolation(each, json);
    });
    json.EndObject();
  });
  json.Key("warnings").Texts(verdict.warnings);
  json.EndObject();
  return json.Finish();
}

}  // namespace
}  // namespace ifcrev::report

namespace ifcrev {

absl::StatusOr<std::string> RenderVerdict(const Verdict& verdict, const ReportOptions& options) {
  if (options.format == "text") return report::VerdictAsText(verdict, options.color);
  if (options.format == "json") return report::VerdictAsJson(verdict, options.compact);
  if (options.format == "markdown") return report::VerdictAsMarkdown(verdict, options.max_size);
  return absl::InvalidArgumentError(
      Cat("a verdict has no format \"", options.format, "\"",
          text::DidYouMean(options.format, {"text", "json", "markdown"})));
}

}  // namespace ifcrev
