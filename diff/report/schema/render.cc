#include "base/strings.h"
#include "ifcrev/schema.h"
#include "report/schema/schema_writers.h"
#include "text/suggest.h"

namespace ifcrev {
namespace {

template <typename Subject, typename... SheetOptions>
absl::StatusOr<std::string> RenderAboutSchemas(const Subject& subject, const ReportOptions& options,
                                               SheetOptions... sheet_options) {
  if (options.format == "text")
    return report::SheetText(report::SheetOf(subject, sheet_options...), options.color);
  if (options.format == "markdown")
    return report::SheetMarkdown(report::SheetOf(subject, sheet_options...));
  if (options.format != "json") {
    return absl::InvalidArgumentError(
        Cat("unknown format \"", options.format, "\"",
            text::DidYouMean(options.format, {"text", "markdown", "json"})));
  }
  report::JsonStream json(options.compact);
  json.BeginObject();
  report::WriteMembers(subject, json);
  json.EndObject();
  return json.Finish();
}

}  // namespace

absl::StatusOr<std::string> Render(const std::vector<SchemaInfo>& schemas,
                                   const ReportOptions& options) {
  return RenderAboutSchemas(schemas, options);
}

absl::StatusOr<std::string> Render(const SchemaDefinition& definition,
                                   const ReportOptions& options) {
  return RenderAboutSchemas(definition, options);
}

absl::StatusOr<std::string> Render(const SchemaChanges& changes, const ReportOptions& options) {
  return RenderAboutSchemas(changes, options, options.summary);
}

}  // namespace ifcrev
