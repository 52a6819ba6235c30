#include "base/strings.h"
#include "ifcrev/schema.h"
#include "report/schema/schema_writers.h"
#include "report/unknown_format.h"

namespace ifcrev {
namespace {

template <typename Subject, typename... DocumentOptions>
absl::StatusOr<std::string> RenderAboutSchemas(const Subject& subject, const ReportOptions& options,
                                               DocumentOptions... document_options) {
  if (options.format == "text")
    return report::DocumentText(report::DocumentOf(subject, document_options...), options.color);
  if (options.format == "markdown")
    return report::DocumentMarkdown(report::DocumentOf(subject, document_options...));
  if (options.format != "json") {
    return report::UnknownFormat(options.format, {"text", "markdown", "json"});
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
