#include "report/html/viewer_data.h"

#include "report/json_stream.h"
#include "text/printable.h"

namespace ifcrev::report::html {
namespace {

void Put(JsonStream& json, std::string_view key, std::string_view text) {
  json.Key(key).Text(text::Printable(text));
}

void PutLine(JsonStream& json, const Line& line) {
  json.BeginObject();
  Put(json, "kind", line.kind);
  Put(json, "subject", line.subject);
  if (!line.note.empty()) Put(json, "note", line.note);
  if (line.values) {
    Put(json, "old", line.values->first);
    Put(json, "new", line.values->second);
  }
  json.EndObject();
}

void PutEntry(JsonStream& json, const Entry& entry, const Status& status,
              const SceneObjects::EntryObjects& entry_objects) {
  json.BeginObject();
  Put(json, "status", status.name);
  Put(json, "title", entry.title);
  Put(json, "class", entry.ifc_class);
  Put(json, "id", entry.id);
  Put(json, "place", entry.place);
  Put(json, "summary", entry.summary);
  if (entry.move) {
    json.Key("move").BeginObject();
    json.Key("metres").Real(entry.move->metres);
    Put(json, "text", entry.move->text);
    json.EndObject();
  }
  json.Key("kinds").Texts(entry.kinds);
  json.Key("lines").Array(entry.lines, [&](const Line& line) { PutLine(json, line); });
  json.Key("facts").Array(entry.facts, [&](const LabelledText& fact) {
    json.BeginArray();
    json.Text(fact.label);
    json.Text(text::Printable(fact.text));
    json.EndArray();
  });
  const auto put_position = [&](int position) { json.Integer(position); };
  json.Key("objects").Array(entry_objects.objects, put_position);
  json.Key("affects").Array(entry_objects.affects, put_position);
  json.EndObject();
}

void PutShape(JsonStream& json, const Shape& shape) {
  json.BeginObject();
  json.Key("object").Integer(shape.scene_object);
  json.Key("side").Text(shape.side);
  json.Key("context").Boolean(shape.context);
  json.Key("highlight").Boolean(shape.highlight);
  json.EndObject();
}

}  // namespace

std::string EntriesJson(const Page& page, const SceneObjects& objects) {
  JsonStream json(/*compact=*/true);
  json.BeginObject();
  Put(json, "noun", page.noun);
  Put(json, "placeNoun", page.place_noun);
  json.Key("placesInOrder").Boolean(page.places_in_order);
  json.Key("statuses").Array(page.statuses, [&](const Status& status) {
    json.BeginObject();
    Put(json, "name", status.name);
    Put(json, "symbol", status.symbol);
    json.EndObject();
  });
  std::size_t index = 0;
  json.Key("entries").Array(page.entries, [&](const Entry& entry) {
    PutEntry(json, entry, page.statuses[entry.status], objects.OfEntry(index++));
  });
  json.EndObject();
  return json.Finish();
}

std::string ObjectsJson(const SceneObjects& objects, const Scene* scene) {
  const SceneObjects::Levels levels = objects.SortLevels();
  JsonStream json(/*compact=*/true);
  json.BeginObject();
  json.Key("objects").Array(objects.all(), [&](const SceneObjects::SceneObject& each) {
    json.BeginObject();
    Put(json, "id", each.object.id);
    Put(json, "class", each.object.ifc_class);
    Put(json, "name", each.object.name.value_or(""));
    json.Key("parent").Integer(each.parent);
    json.Key("level").Integer(each.level == SceneObjects::kNone ? each.level
                                                                : levels.positions.at(each.level));
    json.Key("nonPhysical").Boolean(each.non_physical);
    json.EndObject();
  });
  json.Key("levels").Array(levels.names,
                           [&](const std::string& name) { json.Text(text::Printable(name)); });
  json.Key("shapes").BeginArray();
  if (scene != nullptr) {
    for (const Shape& shape : scene->shapes()) PutShape(json, shape);
  }
  json.EndArray();
  json.EndObject();
  return json.Finish();
}

}  // namespace ifcrev::report::html
