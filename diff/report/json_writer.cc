#include <algorithm>
#include <vector>

#include "report/json_format.h"
#include "report/json_stream.h"
#include "report/writers.h"

namespace ifcrev::report {
namespace {

// Whether every change of the kind has the field, so that scripts need not test for it.
bool AlwaysHas(ChangeKind kind, std::string_view key) {
  switch (kind) {
    case ChangeKind::kAttribute:
      return key == "name";
    case ChangeKind::kProperty:
    case ChangeKind::kQuantity:
      return key == "set" || key == "name";
    case ChangeKind::kRelationship:
      return key == "relationship" || key == "role";
    case ChangeKind::kGeometry:
      return key == "representation" || key == "path";
    case ChangeKind::kMaterial:
    case ChangeKind::kClassification:
    case ChangeKind::kStyle:
    case ChangeKind::kResource:
      return key == "path";
    default:
      return false;
  }
}

void WriteMovement(const Change& change, JsonStream& json) {
  if (change.movement) {
    json.Key("distance").Real(change.movement->distance);
    json.Key("translation").Array(change.movement->translation, [&](double x) { json.Real(x); });
    json.Key("rotation").Real(change.movement->rotation);
    json.Key("body_distance").Real(change.movement->body_distance);
    if (change.kind != ChangeKind::kPlacement) return;
    json.Key("body_translation").Array(change.movement->body_translation, [&](double x) {
      json.Real(x);
    });
  } else if (change.kind == ChangeKind::kPlacement) {
    for (const char* key :
         {"distance", "translation", "rotation", "body_distance", "body_translation"})
      json.Key(key).Null();
  }
}

void WriteAlignment(const AlignmentChange& alignment, JsonStream& json) {
  json.BeginObject();
  for (const auto& field : kAlignmentFields) json.Key(field.key).Real(alignment.*field.member);
  json.Key("design").Array(alignment.design, [&](const DesignChange& change) {
    json.BeginObject();
    json.Key("layout").Text(change.layout);
    json.Key("segment").Integer(change.segment);
    json.Key("station").Real(change.station);
    json.Key("name").TextOrNull(change.name);
    json.Key("old").Write(change.old_value);
    json.Key("new").Write(change.new_value);
    if (!change.unit.empty()) json.Key("unit").Text(change.unit);
    json.EndObject();
  });
  json.EndObject();
}

void WriteShapeSize(std::string_view key, const ShapeSize& size, JsonStream& json) {
  if (!size.volume && !size.area && !size.length) return;
  json.Key(key).BeginObject();
  if (size.volume) json.Key("volume").Real(*size.volume);
  if (size.area) json.Key("area").Real(*size.area);
  if (size.length) json.Key("length").Real(*size.length);
  json.EndObject();
}

void WriteReshaping(const Reshaping& reshaping, JsonStream& json) {
  if (reshaping.deviation_at) {
    json.Key("deviation_at").Array(*reshaping.deviation_at, [&](double x) { json.Real(x); });
  }
  WriteShapeSize("old_size", reshaping.old_size, json);
  WriteShapeSize("new_size", reshaping.new_size, json);
  if (!reshaping.note.empty()) json.Key("note").Text(reshaping.note);
}

void WriteAllAffected(const ObjectChange& object, JsonStream& json) {
  std::vector<const ObjectRef*> all;
  for (const Change& change : object.changes) {
    for (const ObjectRef& affected : change.affects) all.push_back(&affected);
  }
  if (all.empty()) return;
  std::stable_sort(all.begin(), all.end(), [](auto* a, auto* b) { return a->id < b->id; });
  all.erase(std::unique(all.begin(), all.end(), [](auto* a, auto* b) { return *a == *b; }),
            all.end());
  json.Key("affects").Array(all, [&](const ObjectRef* affected) { json.Write(*affected); });
}

void WriteObject(const ObjectChange& object, JsonStream& json) {
  json.BeginObject();
  json.Key("status").Text(StatusName(object.status));
  json.Members(object.object);
  json.Key("location").Texts(object.location);
  if (!object.file.empty()) json.Key("file").Text(object.file);
  if (!object.host.empty()) json.Key("host").Text(object.host);
  if (!object.filling.empty()) json.Key("filling").Text(object.filling);
  json.Key("changes").Array(object.changes, [&](const Change& c) { WriteChangeJson(c, json); });
  WriteAllAffected(object, json);
  json.EndObject();
}

void WriteAffectedObject(const AffectedObject& affected, JsonStream& json) {
  json.BeginObject();
  json.Members(affected.object);
  json.Key("location");
  affected.location ? json.Texts(*affected.location) : json.Null();
  if (!affected.file.empty()) json.Key("file").Text(affected.file);
  if (affected.modified) json.Key("modified").Boolean(true);
  if (affected.outside_filter) json.Key("outside_filter").Boolean(true);
  json.EndObject();
}

void WriteTotal(const Total& total, JsonStream& json) {
  json.BeginObject();
  json.Key("by").Text(total.by == Total::By::kClass ? "class" : "material");
  json.Key("group").Text(total.group);
  json.Key("quantity").TextOrNull(total.quantity);
  json.Key("unit").TextOrNull(total.unit);
  json.Key("old").Real(total.old_total);
  json.Key("new").Real(total.new_total);
  json.Key("added").Real(total.added);
  json.Key("removed").Real(total.removed);
  json.Key("edited").Real(total.edited);
  json.Key("measured").Boolean(total.measured);
  if (total.measured) json.Key("unmeasured").Integer(total.unmeasured);
  json.EndObject();
}

void WriteFilePair(const FilePair& pair, JsonStream& json) {
  json.BeginObject();
  json.Key("old");
  pair.old_model ? WriteModelInfoJson(*pair.old_model, json) : json.Null();
  json.Key("new");
  pair.new_model ? WriteModelInfoJson(*pair.new_model, json) : json.Null();
  WriteSummaryJson(pair.summary, json.Key("summary"));
  json.EndObject();
}

}  // namespace

void WriteChangeJson(const Change& change, JsonStream& json) {
  json.BeginObject();
  json.Key("kind").Text(KindName(change.kind));
  for (const ChangeTextField& field : kChangeTextFields) {
    const std::string& text = change.*field.member;
    if (!text.empty() || AlwaysHas(change.kind, field.key)) json.Key(field.key).TextOrNull(text);
  }
  json.Key("old").Write(change.old_value);
  json.Key("new").Write(change.new_value);
  if (!change.unit.empty()) json.Key("unit").Text(change.unit);
  WriteMovement(change, json);
  if (change.deviation || change.kind == ChangeKind::kGeometry) {
    json.Key("deviation");
    change.deviation ? json.Real(*change.deviation) : json.Null();
  }
  if (change.reshaping) WriteReshaping(*change.reshaping, json);
  if (change.alignment) WriteAlignment(*change.alignment, json.Key("alignment"));
  if (!change.affects.empty()) {
    json.Key("affects").Array(change.affects, [&](const ObjectRef& object) { json.Write(object); });
  }
  if (!change.breaks.empty()) json.Key("breaks").Texts(change.breaks);
  if (change.outside_filter) json.Key("outside_filter").Boolean(true);
  json.EndObject();
}

void WriteSummaryJson(const Summary& summary, JsonStream& json, bool with_affected) {
  json.BeginObject();
  json.Key("added").Integer(summary.added);
  json.Key("removed").Integer(summary.removed);
  json.Key("modified").Integer(summary.modified);
  json.Key("unchanged").Integer(summary.unchanged);
  if (with_affected) json.Key("affected").Integer(summary.affected);
  json.EndObject();
}

void WriteReidentificationJson(const Reidentification& pair, JsonStream& json) {
  json.BeginObject();
  json.Key("old_id").Text(pair.old_id);
  json.Key("new_id").Text(pair.new_id);
  json.Key("matched_by").Text(pair.matched_by);
  json.Key("ambiguous").Boolean(pair.ambiguous);
  json.EndObject();
}

void WriteRegroupingJson(const Regrouping& group, JsonStream& json) {
  json.BeginObject();
  json.Key("old_ids").Texts(group.old_ids);
  json.Key("new_ids").Texts(group.new_ids);
  json.EndObject();
}

void WriteModelInfoJson(const ModelInfo& info, JsonStream& json) {
  json.BeginObject();
  json.Key("name").Text(info.name);
  json.Key("schema").Text(info.schema);
  json.Key("digest").Text(info.digest);
  json.Key("objects").Integer(info.objects);
  json.Key("units").Array(info.units, [&](const DisplayUnit& unit) {
    json.BeginObject();
    json.Key("si").Text(unit.si);
    json.Key("symbol").Text(unit.symbol);
    json.Key("factor").Real(unit.factor);
    if (unit.offset != 0) json.Key("offset").Real(unit.offset);
    json.EndObject();
  });
  json.EndObject();
}

absl::StatusOr<std::string> WriteJson(const ChangeSet& changes, const ReportOptions& options) {
  JsonStream json(options.compact);
  json.BeginObject();
  json.Key("format").Text(kChangesFormat);
  json.Key("version").Integer(kChangesVersion);
  WriteModelInfoJson(changes.old_model, json.Key("old"));
  WriteModelInfoJson(changes.new_model, json.Key("new"));
  if (!changes.filter.empty()) json.Key("filter").Text(changes.filter);
  WriteSummaryJson(changes.summary, json.Key("summary"));
  if (!changes.files.empty()) {
    json.Key("files").Array(changes.files, [&](const auto& pair) { WriteFilePair(pair, json); });
  }
  json.Key("model").Array(changes.model, [&](const auto& each) { WriteChangeJson(each, json); });
  json.Key("objects").Array(changes.objects, [&](const auto& each) { WriteObject(each, json); });
  json.Key("affected").Array(changes.affected, [&](const auto& each) {
    WriteAffectedObject(each, json);
  });
  json.Key("reidentified").Array(changes.reidentified, [&](const Reidentification& pair) {
    WriteReidentificationJson(pair, json);
  });
  json.Key("regrouped").Array(changes.regrouped, [&](const Regrouping& group) {
    WriteRegroupingJson(group, json);
  });
  json.Key("totals").Array(changes.totals, [&](const Total& total) { WriteTotal(total, json); });
  json.Key("ignored").BeginObject();
  for (const auto& [reason, count] : changes.ignored) json.Key(reason).Integer(count);
  json.EndObject();
  if (changes.remeshed_gap > 0) json.Key("remeshed_gap").Real(changes.remeshed_gap);
  json.Key("warnings").Texts(changes.warnings);
  json.EndObject();
  return json.Finish();
}

}  // namespace ifcrev::report
