// Attributes and inverses in one form, for showing and comparing.
#pragma once

#include <string>
#include <vector>

#include "schema/schema.h"

namespace ifcrev::schema_diff {

struct EntityMember {
  std::string_view name;
  const schema::Entity* owner = nullptr;
  const schema::TypeUse* type = nullptr;
  std::string_view presence;  // "OPTIONAL ", "DERIVED " or empty
  std::string_view inverts;   // of an inverse: the attribute
  std::size_t position = 0;   // of an attribute, from 1
  bool deprecated = false;

  std::string Declaration() const;
};

// Inherited ones too.
std::vector<EntityMember> AttributesOf(const schema::Entity& entity, const schema::Schema& schema);
std::vector<EntityMember> InversesOf(const schema::Entity& entity);

// "enumeration", "select" or "type".
std::string_view KindOf(const schema::Type& type);

}  // namespace ifcrev::schema_diff
