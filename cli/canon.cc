// ifcrev canon
#include "ifcrev/canon.h"

#include "base/status.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "report/json_stream.h"

namespace ifcrev::cli {
namespace {

std::string CanonJson(const CanonicalForm& form) {
  report::JsonStream json;
  const auto write_line = [&](const std::string& line) { json.Text(line); };
  json.BeginObject();
  json.Key("format").Text("ifcrev-canon");
  json.Key("version").Integer(1);
  json.Key("schema").Text(form.schema);
  json.Key("model").Array(form.model, write_line);
  json.Key("objects").Array(form.objects, [&](const CanonicalObject& each) {
    json.BeginObject();
    json.Members(each.object);
    json.Key("lines").Array(each.lines, write_line);
    json.EndObject();
  });
  json.EndObject();
  return json.Finish();
}

absl::StatusOr<Outcome> RunCanon(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(const Model model, OpenModel(arguments, arguments.Get("MODEL")));
  const CanonicalForm form = Canonicalize(model, options.threads);
  Warn(model.warnings());
  IFCREV_RETURN_IF_ERROR(
      Emit(arguments, FormatFrom(arguments) == "json" ? CanonJson(form) : CanonicalText(form)));
  return Outcome::kDone;
}

}  // namespace

Command CanonCommand() {
  return {
      .name = "canon",
      .summary = "Print a model as sorted, readable lines",
      .description =
          "Each line starts with the GlobalId of its object. Measures are rounded and in "
          "SI units, so a model that is exported again gives the same lines.",
      .options =
          Join({{ModelArgument("MODEL", "The model")}, OutputFlags({"text", "json"}), ReadFlags()}),
      .examples = {"ifcrev canon house.ifc | grep FireRating",
                   "diff <(ifcrev canon old.ifc) <(ifcrev canon new.ifc)"},
      .run = RunCanon,
  };
}

}  // namespace ifcrev::cli
