// The frame of every answer that has just the formats "text" and "json".
#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "base/strings.h"
#include "ifcrev/report.h"
#include "report/json_stream.h"

namespace ifcrev::report {

// What `make_text()` returns; or a JSON object with "format", "version", and the members that
// `write_members(json)` adds.
template <typename MakeText, typename WriteMembers>
absl::StatusOr<std::string> TextOrJson(const ReportOptions& options, std::string_view json_format,
                                       MakeText make_text, WriteMembers write_members) {
  if (options.format == "text") return make_text();
  if (options.format != "json") {
    return absl::InvalidArgumentError(
        Cat("the format must be text or json, not \"", options.format, "\""));
  }
  JsonStream json(options.compact);
  json.BeginObject();
  json.Key("format").Text(json_format);
  json.Key("version").Integer(1);
  write_members(json);
  json.EndObject();
  return json.Finish();
}

}  // namespace ifcrev::report
