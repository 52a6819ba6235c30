// The JSON of IfcOpenShell's ifcdiff, from which Bonsai colours a model.
#include <map>
#include <set>

#include "report/json_stream.h"
#include "report/writers.h"

namespace ifcrev::report {
namespace {

// It has no keys for materials, styles and most relationships, so these get ones in its style.
std::string_view IfcdiffKeyOf(const Change& change) {
  switch (change.kind) {
    case ChangeKind::kProperty:
    case ChangeKind::kQuantity:
      return "properties_changed";
    case ChangeKind::kPlacement:
    case ChangeKind::kGeometry:
      return "geometry_changed";
    case ChangeKind::kType:
      return "type_changed";
    case ChangeKind::kSpatial:
      return "container_changed";
    case ChangeKind::kClassification:
      return "classification_changed";
    case ChangeKind::kMaterial:
      return "material_changed";
    case ChangeKind::kStyle:
      return "style_changed";
    case ChangeKind::kFile:
      return "file_changed";
    case ChangeKind::kRelationship:
      if (change.relationship == "IfcRelAggregates") return "aggregate_changed";
      return change.relationship == "IfcRelVoidsElement" ||
                     change.relationship == "IfcRelProjectsElement"
                 ? "geometry_changed"
                 : "relationships_changed";
    default:
      return "attributes_changed";
  }
}

void WriteIdsWith(ObjectStatus status, const ChangeSet& changes, JsonStream& json) {
  json.Array(changes.objects, [&](const ObjectChange& object) {
    if (object.status == status) json.Text(object.object.id);
  });
}

}  // namespace

absl::StatusOr<std::string> WriteIfcdiff(const ChangeSet& changes, const ReportOptions& options) {
  // Bonsai reads only the flags, so whatever inherits a change or is carried along has it too.
  std::map<std::string_view, std::set<std::string_view>> changed;
  std::map<std::string_view, std::set<std::string_view>> causes;
  for (const ObjectChange& object : changes.objects) {
    for (const Change& change : object.changes) {
      const std::string_view key = IfcdiffKeyOf(change);
      changed[object.object.id].insert(key);
      for (const ObjectRef& affected : change.affects) {
        changed[affected.id].insert(key);
        causes[affected.id].insert(object.object.id);
      }
    }
  }
  JsonStream json(options.compact);
  json.BeginObject();
  WriteIdsWith(ObjectStatus::kAdded, changes, json.Key("added"));
  WriteIdsWith(ObjectStatus::kRemoved, changes, json.Key("deleted"));
  json.Key("changed").BeginObject();
  for (const auto& [id, keys] : changed) {
    json.Key(id).BeginObject();
    for (const std::string_view key : keys) json.Key(key).Boolean(true);
    json.EndObject();
  }
  json.EndObject();
  if (!causes.empty()) {
    json.Key("causes").BeginObject();
    for (const auto& [id, others] : causes)
      json.Key(id).Array(others, [&](std::string_view other) { json.Text(other); });
    json.EndObject();
  }
  json.EndObject();
  return json.Finish();
}

}  // namespace ifcrev::report
