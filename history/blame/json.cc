#include "history/blame/blame_format.h"
#include "history/revision_text.h"
#include "report/json_format.h"

namespace ifcrev::history {
namespace {

void WriteChangeList(const std::vector<Change>& changes, report::JsonStream& json) {
  json.Key("changes").Array(changes,
                            [&](const Change& each) { report::WriteChangeJson(each, json); });
}

void WriteEventJson(const BlameEvent& event, report::JsonStream& json) {
  json.BeginObject();
  WriteRevisionMembers(event.revision, json);
  if (event.own) {
    json.Key("status").Text(event.revision.shallow ? "present" : StatusName(event.own->status));
    json.Members(event.own->object);
    json.Key("location").Array(event.own->location, [&](const auto& place) { json.Text(place); });
    WriteChangeList(event.own->changes, json);
  } else {
    json.Key("status").Text(event.reidentified ? "reidentified" : "affected");
    WriteChangeList({}, json);
  }
  json.Key("reidentified");
  event.reidentified ? report::WriteReidentificationJson(*event.reidentified, json) : json.Null();
  json.Key("regrouped");
  event.regrouped ? report::WriteRegroupingJson(*event.regrouped, json) : json.Null();
  json.Key("predecessor");
  event.predecessor ? json.Write(*event.predecessor) : json.Null();
  json.Key("causes").Array(event.causes, [&](const ObjectChange& cause) {
    json.BeginObject();
    json.Members(cause.object);
    WriteChangeList(cause.changes, json);
    json.EndObject();
  });
  json.EndObject();
}

}  // namespace

void WriteBlameMembers(const ObjectHistory& blame, report::JsonStream& json) {
  json.Key("object").Write(blame.object);
  json.Key("events").Array(blame.events,
                           [&](const BlameEvent& event) { WriteEventJson(event, json); });
  json.Key("warnings").Array(blame.warnings, [&](const std::string& text) { json.Text(text); });
}

}  // namespace ifcrev::history
