// How one schema's names go on in another: renames, successors and deprecations. Every query works
// in either direction and between any two schemas, and is thread-safe. They search small tables, so
// ask once per class, not once per instance.
#pragma once

#include <string_view>
#include <vector>

#include "schema/schema.h"

namespace ifcrev::schema {

// The same entity or type in `other`, under its own name or a new one. Null if there is none.
const Entity* Counterpart(const Entity& entity, const Schema& other);
const Type* Counterpart(const Type& type, const Schema& other);
const Entity* FindEntityOrRenamed(const Schema& schema, std::string_view name);

// Whether `target` has the entity, allows instances of it and does not deprecate it.
bool IsCurrent(const Entity& entity, const Schema& target);

// What to use in `target` for an entity that is not current there.
struct Replacement {
  std::vector<const Entity*> successors;  // the likeliest first; empty if nothing takes its place
  std::string_view advice;                // a sentence on how to convert, or nothing
  bool generalizes = false;  // the successor is merely a supertype, so a distinction is lost
};
Replacement ReplacementOf(const Entity& entity, const Schema& target);

// Whether `after`, of `target`, is what `before` turns into there: its counterpart, or a successor
// where it is not current. IfcWallStandardCase becomes IfcWall, and IfcDoorStyle IfcDoorType.
bool Becomes(const Entity& before, const Entity& after, const Schema& target);

// The attribute of `other`, inherited or not, that holds what `attribute` of `entity` does: the
// one of that name, or else the one it was renamed to or from. Null if there is none.
const Attribute* Counterpart(const Entity& entity, std::string_view attribute, const Entity& other);

// Where a schema keeps what `attribute` held, if `entity` there has no counterpart of it:
// "IfcMapConversionScaled.FactorY". Empty if nowhere.
std::string_view NewHome(const Entity& entity, std::string_view attribute, const Schema& target);

// The literal of the enumeration `other` that means what `literal` does. Empty if there is none.
std::string_view Counterpart(std::string_view literal, const Type& other);

// Whether a built-in schema deprecates an entity or type, or an attribute that `entity` declares.
bool IsDeprecated(std::string_view name, const Schema& schema);
bool IsDeprecated(const Attribute& attribute, const Schema& schema);

// The attribute of this name, inherited or not. Null if there is none.
const Attribute* FindAttribute(const Entity& entity, std::string_view name);

}  // namespace ifcrev::schema
