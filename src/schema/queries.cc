#include "schema/queries.h"

#include <array>

#include "base/strings.h"
#include "schema/names.h"
#include "schema/table_format.h"

namespace ifcrev::schema {

std::string TypeText(const TypeUse& use, std::size_t first_level) {
  constexpr std::array<std::string_view, 4> kAggregates = {"LIST", "SET", "BAG", "ARRAY"};
  std::string text;
  for (const Level& level : use.levels.subspan(first_level)) {
    Append(text, kAggregates[static_cast<std::size_t>(level.kind)], " [", level.lower, ":",
           level.upper == Level::kUnbounded ? "?" : Cat(level.upper), "] OF ",
           level.unique ? "UNIQUE " : "");
  }
  return Cat(text, use.name);
}

Primitive PrimitiveOf(const TypeUse& use) {
  const bool defined = use.type != nullptr && use.type->kind == Type::Kind::kDefined;
  return defined ? PrimitiveOf(use.type->underlying) : use.primitive;
}

std::vector<const Attribute*> AllAttributes(const Entity& entity) {
  std::vector<const Attribute*> attributes;
  entity.ForEachAttribute([&](const Attribute& attribute) { attributes.push_back(&attribute); });
  return attributes;
}

std::vector<const Inverse*> AllInverses(const Entity& entity) {
  std::vector<const Inverse*> inverses;
  if (entity.supertype != nullptr) inverses = AllInverses(*entity.supertype);
  for (const Inverse& inverse : entity.inverses) inverses.push_back(&inverse);
  return inverses;
}

bool IsDerived(const Entity& entity, const Attribute& attribute) {
  for (const Entity* owner = &entity; owner != nullptr; owner = owner->supertype) {
    for (const std::string_view derived : owner->derived) {
      if (SameName(derived, attribute.name)) return true;
    }
  }
  return false;
}

bool Lists(std::string_view names, std::string_view name, char separator) {
  while (!names.empty()) {
    if (TakeUntil(names, separator) == name) return true;
  }
  return false;
}

}  // namespace ifcrev::schema
