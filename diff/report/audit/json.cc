#include <array>

#include "report/audit/audit_writers.h"
#include "report/json_format.h"
#include "report/json_stream.h"

namespace ifcrev::report {
namespace {

void WriteInstance(const InstanceRef& instance, JsonStream& json) {
  json.BeginObject();
  json.Key("number").Integer(static_cast<std::int64_t>(instance.number));
  json.Key("id").Write(instance.id ? Value(*instance.id) : Value());
  json.EndObject();
}

void WriteFinding(const Finding& finding, JsonStream& json) {
  json.BeginObject();
  json.Key("severity").Text(SeverityName(finding.severity));
  json.Key("topic").Text(TopicName(finding.topic));
  json.Key("code").Text(finding.code);
  json.Key("rule").TextOrNull(finding.rule);
  json.Key("class").TextOrNull(finding.ifc_class);
  json.Key("attribute").TextOrNull(finding.attribute);
  json.Key("count").Integer(std::ssize(finding.instances));
  json.Key("message").Text(finding.message);
  json.Key("remedy").Text(finding.remedy);
  json.Key("in_old_model").Boolean(finding.in_old_model);
  json.Key("instances").Array(finding.instances, [&json](const InstanceRef& it) {
    WriteInstance(it, json);
  });
  json.Key("used_by").Array(finding.used_by, [&json](const ObjectRef& user) { json.Write(user); });
  json.EndObject();
}

}  // namespace

std::string WriteAuditJson(const Audit& audit, const ReportOptions& options) {
  constexpr std::array<std::string_view, 3> kKinds = {"model", "before-migration",
                                                      "after-migration"};
  JsonStream json(options.compact);
  json.BeginObject();
  json.Key("format").Text("ifcrev-audit");
  json.Key("version").Integer(1);
  json.Key("kind").Text(kKinds[static_cast<std::size_t>(audit.kind)]);
  json.Key("from").Text(audit.from);
  json.Key("to").Text(audit.to);
  WriteModelInfoJson(audit.model, json.Key("model"));
  if (audit.old_model) WriteModelInfoJson(*audit.old_model, json.Key("old_model"));
  json.Key("summary").BeginObject();
  for (const Severity severity : {Severity::kError, Severity::kWarning, Severity::kInfo}) {
    json.Key(SeverityName(severity)).Integer(static_cast<std::int64_t>(CountOf(audit, severity)));
  }
  json.EndObject();
  json.Key("verdict").Text(audit.verdict);
  json.Key("findings").Array(audit.findings, [&json](const Finding& it) {
    WriteFinding(it, json);
  });
  json.Key("warnings").Texts(audit.warnings);
  json.EndObject();
  return json.Finish();
}

}  // namespace ifcrev::report
