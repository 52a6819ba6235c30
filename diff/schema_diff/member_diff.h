// Compares the attributes and inverses of one entity in two schemas.
#pragma once

#include <vector>

#include "ifcrev/schema.h"
#include "schema/schema.h"

namespace ifcrev::schema_diff {

// An entity in one of two schemas. `entity` is null if that schema lacks it.
struct EntitySide {
  const schema::Schema& schema;
  const schema::Entity* entity;
};

// Inherited members count too. The changes have no owner yet.
std::vector<SchemaChange> MemberChanges(EntitySide before, EntitySide after);

// The change, if any, for an item that one schema deprecates and the other does not.
void AppendDeprecation(std::string_view item, std::string_view name, bool before, bool after,
                       std::vector<SchemaChange>& changes);

}  // namespace ifcrev::schema_diff
