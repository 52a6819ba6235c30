#include "report/html/data.h"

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
              const Cast::Roles& roles) {
  json.BeginObject();
  Put(json, "status", status.name);
  Put(json, "title", entry.title);
  Put(json, "class", entry.ifc_class);
  Put(json, "id", entry.id);
  Put(json, "place", entry.place);
  Put(json, "gist", entry.gist);
  if (entry.move) {
    json.Key("move").BeginObject();
    json.Key("metres").Real(entry.move->metres);
    Put(json, "text", entry.move->text);
    json.EndObject();
  }
  json.Key("kinds").Array(entry.kinds, [&](const std::string& kind) { json.Text(kind); });
  json.Key("lines").Array(entry.lines, [&](const Line& line) { PutLine(json, line); });
  json.Key("facts").Array(entry.facts, [&](const Fact& fact) {
    json.BeginArray();
    json.Text(fact.label);
    json.Text(text::Printable(fact.text));
    json.EndArray();
  });
  const auto put_member = [&](int member) { json.Integer(member); };
  json.Key("objects").Array(roles.objects, put_member);
  json.Key("affects").Array(roles.affects, put_member);
  json.EndObject();
}

void PutSheet(JsonStream& json, const Scene::Sheet& sheet) {
  if (sheet.shapes.empty()) return;
  json.BeginObject();
  Put(json, "block", sheet.drawing->block().id());
  json.Key("shapes").Array(sheet.shapes, [&](const Shape& shape) {
    json.BeginObject();
    json.Key("object").Integer(shape.member);
    json.Key("side").Text(shape.side);
    json.Key("number").Integer(shape.number);
    json.Key("context").Boolean(shape.context);
    json.EndObject();
  });
  json.EndObject();
}

}  // namespace

std::string EntriesJson(const Page& page, const Cast& cast) {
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
    PutEntry(json, entry, page.statuses[entry.status], cast.roles(index++));
  });
  json.EndObject();
  return json.Finish();
}

std::string ObjectsJson(const Cast& cast, const Scene* scene) {
  const Cast::Levels levels = cast.SortLevels();
  JsonStream json(/*compact=*/true);
  json.BeginObject();
  json.Key("objects").Array(cast.members(), [&](const Cast::Member& member) {
    json.BeginObject();
    Put(json, "id", member.object.id);
    Put(json, "class", member.object.ifc_class);
    Put(json, "name", member.object.name.value_or(""));
    json.Key("parent").Integer(member.parent);
    json.Key("level").Integer(member.level == Cast::kNone ? member.level
                                                          : levels.positions.at(member.level));
    json.Key("air").Boolean(member.air);
    json.EndObject();
  });
  json.Key("levels").Array(levels.names,
                           [&](const std::string& name) { json.Text(text::Printable(name)); });
  json.Key("drawings").BeginArray();
  if (scene != nullptr) {
    for (const Scene::Sheet& sheet : scene->sheets()) PutSheet(json, sheet);
  }
  json.EndArray();
  json.EndObject();
  return json.Finish();
}

}  // namespace ifcrev::report::html
