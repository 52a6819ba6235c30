// A model's canonical form and its digests, as text and JSON.
#include "base/strings.h"
#include "ifcrev/canon.h"
#include "model/value_text.h"
#include "report/text_or_json.h"
#include "text/printable.h"

namespace ifcrev {
namespace {

void WriteCanonMembers(const CanonicalForm& form, report::JsonStream& json) {
  const auto write_line = [&](const std::string& line) { json.Text(line); };
  json.Key("schema").Text(form.schema);
  json.Key("model").Array(form.model, write_line);
  json.Key("objects").Array(form.objects, [&](const CanonicalObject& each) {
    json.BeginObject();
    json.Members(each.object);
    json.Key("lines").Array(each.lines, write_line);
    json.EndObject();
  });
}

std::string RelationshipEndText(const std::optional<ObjectRef>& end) {
  if (!end) return "(none)";
  return end->id.empty() ? model::ObjectText(*end) : text::Printable(end->id);
}

std::string DigestsText(const Model& model, bool with_objects) {
  std::string out = Cat(model.info().digest, "\n");
  if (!with_objects) return out;
  for (const ObjectDigest& each : ObjectDigests(model)) {
    Append(out, each.digest, "  ", text::Printable(each.object.id), " ",
           model::ObjectText(each.object), "\n");
  }
  for (const RelationshipDigest& each : RelationshipDigests(model)) {
    Append(out, each.digest, "  ", text::Printable(each.ifc_class), " ",
           RelationshipEndText(each.relating), " -> ", RelationshipEndText(each.related), "\n");
  }
  return out;
}

void WriteRelationshipEnd(const std::optional<ObjectRef>& end, report::JsonStream& json) {
  if (!end) return json.Null();
  json.BeginObject();
  json.Key("id").TextOrNull(end->id);
  json.Key("class").Text(end->ifc_class);
  json.Key("name").Write(end->name ? Value(*end->name) : Value());
  json.EndObject();
}

void WriteDigestMembers(const Model& model, bool with_objects, report::JsonStream& json) {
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
    json.Key("relationships").Array(RelationshipDigests(model), [&](const auto& each) {
      json.BeginObject();
      json.Key("class").Text(each.ifc_class);
      WriteRelationshipEnd(each.relating, json.Key("relating"));
      WriteRelationshipEnd(each.related, json.Key("related"));
      json.Key("digest").Text(each.digest);
      json.EndObject();
    });
  }
}

}  // namespace

absl::StatusOr<std::string> RenderCanonicalForm(const CanonicalForm& form,
                                                const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-canon", [&] { return CanonicalText(form); },
      [&](report::JsonStream& json) { WriteCanonMembers(form, json); });
}

absl::StatusOr<std::string> RenderDigests(const Model& model, bool with_objects,
                                          const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-hash", [&] { return DigestsText(model, with_objects); },
      [&](report::JsonStream& json) { WriteDigestMembers(model, with_objects, json); });
}

}  // namespace ifcrev
