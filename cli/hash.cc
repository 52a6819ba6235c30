// ifcrev hash
#include "base/status.h"
#include "base/strings.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "ifcrev/canon.h"
#include "model/value_text.h"
#include "report/json_stream.h"
#include "text/printable.h"

namespace ifcrev::cli {
namespace {

std::string EndText(const std::optional<ObjectRef>& end) {
  if (!end) return "(none)";
  return end->id.empty() ? model::ObjectText(*end) : text::Printable(end->id);
}

std::string HashText(const Model& model, bool with_objects) {
  std::string out = Cat(model.info().digest, "\n");
  if (!with_objects) return out;
  for (const ObjectDigest& each : ObjectDigests(model)) {
    Append(out, each.digest, "  ", text::Printable(each.object.id), " ",
           model::ObjectText(each.object), "\n");
  }
  for (const RelationshipDigest& fact : RelationshipDigests(model)) {
    Append(out, fact.digest, "  ", text::Printable(fact.ifc_class), " ", EndText(fact.relating),
           " -> ", EndText(fact.related), "\n");
  }
  return out;
}

void WriteEndJson(const std::optional<ObjectRef>& end, report::JsonStream& json) {
  if (!end) return json.Null();
  json.BeginObject();
  json.Key("id").TextOrNull(end->id);
  json.Key("class").Text(end->ifc_class);
  json.Key("name").Write(end->name ? Value(*end->name) : Value());
  json.EndObject();
}

std::string HashJson(const Model& model, bool with_objects) {
  report::JsonStream json;
  json.BeginObject();
  json.Key("format").Text("ifcrev-hash");
  json.Key("version").Integer(1);
  json.Key("name").Text(model.info().name);
  json.Key("schema").Text(model.info().schema);
  json.Key("digest").Text(model.info().digest);
  if (with_objects) {
    json.Key("objects").Array(ObjectDigests(model), [&](const ObjectDigest& each) {
      json.BeginObject();
      json.Members(each.object);
      json.Key("digest").Text(each.digest);
      json.EndObject();
    });
    json.Key("relationships").Array(RelationshipDigests(model), [&](const auto& fact) {
      json.BeginObject();
      json.Key("class").Text(fact.ifc_class);
      WriteEndJson(fact.relating, json.Key("relating"));
      WriteEndJson(fact.related, json.Key("related"));
      json.Key("digest").Text(fact.digest);
      json.EndObject();
    });
  }
  json.EndObject();
  return json.Finish();
}

absl::StatusOr<Outcome> RunHash(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const Model model, OpenModel(arguments, arguments.Get("MODEL")));
  Warn(model.warnings());
  const auto write = FormatFrom(arguments) == "json" ? HashJson : HashText;
  IFCREV_RETURN_IF_ERROR(Emit(arguments, write(model, arguments.Has("--objects"))));
  return Outcome::kDone;
}

}  // namespace

Command HashCommand() {
  return {
      .name = "hash",
      .summary = "Print a digest of a model's content, whatever its spelling",
      .description =
          "Instance numbers, line order, the header and owner history do not count. "
          "Digests are exact, with no tolerance, and comparable within one release.",
      .options = Join(
          {{ModelArgument("MODEL", "The model"),
            {.name = "--objects", .help = "Also a digest for each object and each relationship"}},
           OutputFlags({"text", "json"}),
           ReadFlags()}),
      .examples = {"ifcrev hash house.ifc", "ifcrev hash HEAD:house.ifc --objects --format json"},
      .run = RunHash,
  };
}

}  // namespace ifcrev::cli
