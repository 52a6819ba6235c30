#include "schema/renames.h"

#include <algorithm>
#include <string>

#include "schema/queries.h"
#include "schema/releases.h"
#include "schema/renames_table.h"
#include "schema/table_format.h"

namespace ifcrev::schema {
namespace {

bool IsOneOf(const Entity& entity, std::string_view ancestors) {
  while (!ancestors.empty()) {
    if (entity.IsA(TakeUntil(ancestors, ' '))) return true;
  }
  return false;
}

// The name at the other end of a rename; empty if `name` is at neither.
template <typename Row>
std::string_view OtherName(const Row& rename, std::string_view name) {
  if (rename.before == name) return rename.after;
  return rename.after == name ? rename.before : std::string_view();
}

std::string_view Renamed(std::string_view name) {
  for (const table::Rename& rename : table::kRenames) {
    if (const std::string_view other = OtherName(rename, name); !other.empty()) return other;
  }
  return {};
}

bool Deprecates(const Schema& schema, std::string_view name, std::string_view attribute) {
  const std::size_t release = ReleaseIndex(schema.name());
  if (release == kReleases.size()) return false;
  return std::any_of(
      std::begin(table::kDeprecations), std::end(table::kDeprecations), [&](const auto& row) {
        return (attribute.empty() ? row.attributes.empty() : Lists(row.attributes, attribute)) &&
               Lists(row.names, name) && ReleaseIndex(row.first) <= release &&
               release <= ReleaseIndex(row.last);
      });
}

// Classes so general that they say nothing of an instance, and cannot stand in for it.
constexpr std::string_view kTooGeneral =
    "IfcTypeObject IfcTypeProduct IfcRepresentationItem IfcGeometricRepresentationItem";

// The class that exporters use for what a schema has no class for.
std::string_view StandInFor(const Entity& entity) {
  if (entity.IsA("IfcFacility")) return "IfcBuilding";
  if (entity.IsA("IfcFacilityPart")) return "IfcBuildingStorey";
  if (entity.IsA("IfcElementType")) return "IfcBuildingElementProxyType";
  return entity.IsA("IfcElement") ? "IfcBuildingElementProxy" : "";
}

const Entity* Generalization(const Entity& entity, const Schema& target) {
  for (const Entity* above = entity.supertype; above != nullptr; above = above->supertype) {
    if (!Lists(kTooGeneral, above->name) && IsCurrent(*above, target)) {
      return Counterpart(*above, target);
    }
  }
  return target.FindEntity(StandInFor(entity));
}

std::string WithoutUnderscores(std::string_view literal) {
  std::string plain(literal);
  std::erase(plain, '_');
  return plain;
}

}  // namespace

const Entity* FindEntityOrRenamed(const Schema& schema, std::string_view name) {
  const Entity* same = schema.FindEntity(name);
  return same != nullptr ? same : schema.FindEntity(Renamed(name));
}

const Entity* Counterpart(const Entity& entity, const Schema& other) {
  return FindEntityOrRenamed(other, entity.name);
}

const Type* Counterpart(const Type& type, const Schema& other) {
  const Type* same = other.FindType(type.name);
  return same != nullptr ? same : other.FindType(Renamed(type.name));
}

bool IsCurrent(const Entity& entity, const Schema& target) {
  const Entity* there = Counterpart(entity, target);
  return there != nullptr && !there->abstract && !IsDeprecated(there->name, target);
}

Replacement ReplacementOf(const Entity& entity, const Schema& target) {
  for (const table::Successor& row : table::kSuccessors) {
    if (!Lists(row.entities, entity.name)) continue;
    Replacement replacement{{}, row.advice};
    for (std::string_view names = row.successors; !names.empty();) {
      const Entity* successor = target.FindEntity(TakeUntil(names, ' '));
      if (successor != nullptr && successor->name != entity.name &&
          (!successor->abstract || entity.abstract)) {
        replacement.successors.push_back(successor);
      }
    }
    if (!replacement.successors.empty() || row.successors.empty()) return replacement;
  }
  const Entity* general = entity.abstract ? nullptr : Generalization(entity, target);
  if (general == nullptr || general->name == entity.name) return {};
  return {{general}, {}, /*generalizes=*/true};
}

bool Becomes(const Entity& before, const Entity& after, const Schema& target) {
  if (Counterpart(before, target) == &after) return true;
  if (IsCurrent(before, target)) return false;
  const Replacement replacement = ReplacementOf(before, target);
  return !replacement.generalizes &&
         std::count(replacement.successors.begin(), replacement.successors.end(), &after) != 0;
}

const Attribute* FindAttribute(const Entity& entity, std::string_view name) {
  for (const Entity* owner = &entity; owner != nullptr; owner = owner->supertype) {
    for (const Attribute& attribute : owner->attributes) {
      if (attribute.name == name) return &attribute;
    }
  }
  return nullptr;
}

const Attribute* Counterpart(const Entity& entity, std::string_view attribute,
                             const Entity& other) {
  if (const Attribute* same = FindAttribute(other, attribute)) return same;
  for (const table::MemberRename& rename : table::kAttributeRenames) {
    const std::string_view name = OtherName(rename, attribute);
    if (name.empty() || !IsOneOf(entity, rename.owners) || !IsOneOf(other, rename.owners)) continue;
    const Attribute* renamed = FindAttribute(other, name);
    if (renamed != nullptr && FindAttribute(entity, name) == nullptr) return renamed;
  }
  return nullptr;
}

std::string_view NewHome(const Entity& entity, std::string_view attribute, const Schema& target) {
  for (const table::Move& move : table::kMoves) {
    if (Lists(move.attributes, attribute) && IsOneOf(entity, move.owners) &&
        target.FindEntity(move.given) != nullptr) {
      return move.home;
    }
  }
  return {};
}

std::string_view Counterpart(std::string_view literal, const Type& other) {
  const auto has = [&other](std::string_view item) {
    return std::find(other.items.begin(), other.items.end(), item);
  };
  if (const auto same = has(literal); same != other.items.end()) return *same;
  for (const table::MemberRename& rename : table::kLiteralRenames) {
    if (!Lists(rename.owners, other.name)) continue;
    const auto renamed = has(OtherName(rename, literal));
    if (renamed != other.items.end()) return *renamed;
  }
  const std::string plain = WithoutUnderscores(literal);
  for (const std::string_view item : other.items) {
    if (WithoutUnderscores(item) == plain) return item;
  }
  return {};
}

bool IsDeprecated(std::string_view name, const Schema& schema) {
  return Deprecates(schema, name, {});
}

bool IsDeprecated(const Attribute& attribute, const Schema& schema) {
  return Deprecates(schema, attribute.owner->name, attribute.name);
}

}  // namespace ifcrev::schema
