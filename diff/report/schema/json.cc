#include "report/schema/schema_writers.h"

namespace ifcrev::report {
namespace {

void WriteSchemaFormat(std::string_view format, JsonStream& json) {
  json.Key("format").Text(format);
  json.Key("version").Integer(1);
}

void WriteDeclared(std::string_view key, const std::vector<SchemaDefinition::Member>& members,
                   JsonStream& json) {
  json.Key(key).Array(members, [&json](const SchemaDefinition::Member& member) {
    json.BeginObject();
    json.Key("name").Text(member.name);
    json.Key("declared_by").Text(member.declared_by);
    json.Key("declaration").Text(member.declaration);
    json.Key("deprecated").Boolean(member.deprecated);
    json.EndObject();
  });
}

}  // namespace

void WriteMembers(const std::vector<SchemaInfo>& schemas, JsonStream& json) {
  WriteSchemaFormat("ifcrev-schemas", json);
  json.Key("schemas").Array(schemas, [&json](const SchemaInfo& schema) {
    json.BeginObject();
    json.Key("name").Text(schema.name);
    json.Key("build_of").TextOrNull(schema.build_of);
    json.Key("entities").Integer(schema.entities);
    json.Key("types").Integer(schema.types);
    json.EndObject();
  });
}

void WriteMembers(const SchemaDefinition& definition, JsonStream& json) {
  WriteSchemaFormat("ifcrev-schema-definition", json);
  json.Key("schema").Text(definition.schema);
  json.Key("name").Text(definition.name);
  json.Key("kind").Text(definition.kind);
  json.Key("abstract").Boolean(definition.abstract);
  json.Key("deprecated").Boolean(definition.deprecated);
  json.Key("supertypes").Texts(definition.supertypes);
  json.Key("subtypes").Texts(definition.subtypes);
  WriteDeclared("attributes", definition.attributes, json);
  WriteDeclared("inverses", definition.inverses, json);
  WriteDeclared("rules", definition.rules, json);
  json.Key("items").Texts(definition.items);
  json.Key("underlying").TextOrNull(definition.underlying);
}

void WriteMembers(const SchemaChanges& changes, JsonStream& json) {
  WriteSchemaFormat("ifcrev-schema-changes", json);
  json.Key("old").Text(changes.old_schema);
  json.Key("new").Text(changes.new_schema);
  json.Key("entity").TextOrNull(changes.entity);
  json.Key("changes").Array(changes.changes, [&json](const SchemaChange& change) {
    json.BeginObject();
    json.Key("action").Text(change.action);
    json.Key("item").Text(change.item);
    json.Key("owner").TextOrNull(change.owner);
    json.Key("name").Text(change.name);
    json.Key("old").TextOrNull(change.old_text);
    json.Key("new").TextOrNull(change.new_text);
    if (!change.aspects.empty()) json.Key("aspects").Texts(change.aspects);
    if (!change.successors.empty()) json.Key("successors").Texts(change.successors);
    json.EndObject();
  });
}

}  // namespace ifcrev::report
