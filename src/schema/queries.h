// Common questions about one schema.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "schema/schema.h"

namespace ifcrev::schema {

// As EXPRESS writes it: "LIST [1:?] OF IfcLabel". `first_level` leaves out the outer aggregates.
std::string TypeText(const TypeUse& use, std::size_t first_level = 0);

// What its innermost members come down to; kNone for entities, enumerations and selects.
Primitive PrimitiveOf(const TypeUse& use);

// All that an entity has, inherited items first.
std::vector<const Attribute*> AllAttributes(const Entity& entity);
std::vector<const Inverse*> AllInverses(const Entity& entity);

// Whether files write `*` for the attribute in instances of the entity.
bool IsDerived(const Entity& entity, const Attribute& attribute);

// Whether a list of names, each followed by `separator` or the end, has this one.
bool Lists(std::string_view names, std::string_view name, char separator = ' ');

}  // namespace ifcrev::schema
