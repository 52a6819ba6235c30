#include <algorithm>

#include "base/status.h"
#include "ifcrev/schema.h"
#include "schema/builtin.h"
#include "schema/queries.h"
#include "schema/releases.h"
#include "schema/renames.h"
#include "schema_diff/entity_member.h"
#include "schema_diff/open_schema.h"

namespace ifcrev {
namespace {

std::vector<SchemaDefinition::Member> ShownMembers(
    const std::vector<schema_diff::EntityMember>& members) {
  std::vector<SchemaDefinition::Member> shown;
  shown.reserve(members.size());
  for (const schema_diff::EntityMember& member : members) {
    shown.push_back({std::string(member.name), std::string(member.owner->name),
                     member.Declaration(), member.deprecated});
  }
  return shown;
}

template <typename Owner>
void PrependRules(const Owner& owner, SchemaDefinition& definition) {
  auto at = definition.rules.begin();
  for (const schema::Rule& rule : owner.rules) {
    at = 1 + definition.rules.insert(
                 at, {std::string(rule.name), std::string(owner.name), std::string(rule.digest)});
  }
}

SchemaDefinition DefinitionOf(const schema::Entity& entity, const schema::Schema& schema) {
  SchemaDefinition definition{.name = std::string(entity.name),
                              .kind = "entity",
                              .abstract = entity.abstract,
                              .attributes = ShownMembers(schema_diff::AttributesOf(entity, schema)),
                              .inverses = ShownMembers(schema_diff::InversesOf(entity))};
  for (const schema::Entity* owner = &entity; owner != nullptr; owner = owner->supertype) {
    if (owner != &entity) definition.supertypes.emplace_back(owner->name);
    PrependRules(*owner, definition);
  }
  for (const schema::Entity& other : schema.entities()) {
    if (other.supertype == &entity) definition.subtypes.emplace_back(other.name);
  }
  return definition;
}

SchemaDefinition DefinitionOf(const schema::Type& type) {
  SchemaDefinition definition{.name = std::string(type.name),
                              .kind = std::string(schema_diff::KindOf(type)),
                              .items = {type.items.begin(), type.items.end()},
                              .underlying = schema::TypeText(type.underlying)};
  PrependRules(type, definition);
  return definition;
}

}  // namespace

std::vector<SchemaInfo> BuiltinSchemas() {
  std::vector<SchemaInfo> schemas;
  for (const schema::Release& release : schema::kReleases) {
    const schema::Schema& builtin = *schema::FindBuiltin(release.name);
    schemas.push_back({std::string(release.name), std::string(release.build_of),
                       std::ssize(builtin.entities()), std::ssize(builtin.types())});
  }
  return schemas;
}

absl::StatusOr<SchemaDefinition> FindDefinition(const std::string& schema,
                                                const std::string& name) {
  IFCREV_ASSIGN_OR_RETURN(const auto opened, schema_diff::OpenSchema(schema));
  const schema::Entity* entity = opened->FindEntity(name);
  const schema::Type* type = opened->FindType(name);
  if (entity == nullptr && type == nullptr) return schema_diff::NotDefined(name, {opened.get()});
  SchemaDefinition definition =
      entity != nullptr ? DefinitionOf(*entity, *opened) : DefinitionOf(*type);
  definition.schema = opened->name();
  definition.deprecated = schema::IsDeprecated(definition.name, *opened);
  return definition;
}

}  // namespace ifcrev
