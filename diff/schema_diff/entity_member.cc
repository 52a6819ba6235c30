#include "schema_diff/entity_member.h"

#include "base/strings.h"
#include "schema/queries.h"
#include "schema/renames.h"

namespace ifcrev::schema_diff {

std::string EntityMember::Declaration() const {
  return Cat(presence, schema::TypeText(*type), inverts.empty() ? "" : " FOR ", inverts);
}

std::vector<EntityMember> AttributesOf(const schema::Entity& entity, const schema::Schema& schema) {
  std::vector<EntityMember> members;
  entity.ForEachAttribute([&](const schema::Attribute& attribute) {
    const std::string_view optional = attribute.optional ? "OPTIONAL " : "";
    members.push_back({.name = attribute.name,
                       .owner = attribute.owner,
                       .type = &attribute.type,
                       .presence = schema::IsDerived(entity, attribute) ? "DERIVED " : optional,
                       .position = members.size() + 1,
                       .deprecated = schema::IsDeprecated(attribute, schema)});
  });
  return members;
}

std::vector<EntityMember> InversesOf(const schema::Entity& entity) {
  std::vector<EntityMember> members;
  for (const schema::Inverse* inverse : schema::AllInverses(entity)) {
    members.push_back({.name = inverse->name,
                       .owner = inverse->owner,
                       .type = &inverse->type,
                       .inverts = inverse->attribute});
  }
  return members;
}

std::string_view KindOf(const schema::Type& type) {
  if (type.kind == schema::Type::Kind::kEnumeration) return "enumeration";
  return type.kind == schema::Type::Kind::kSelect ? "select" : "type";
}

}  // namespace ifcrev::schema_diff
