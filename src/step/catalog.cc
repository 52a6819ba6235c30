#include "step/catalog.h"

#include <algorithm>
#include <limits>

#include "absl/strings/match.h"
#include "base/strings.h"
#include "schema/builtin.h"
#include "schema/queries.h"
#include "step/attribute_roles.h"

namespace ifcrev::step {
namespace {

using Kind = Parameter::Kind;

// The type itself, or the next one down where it only gives another a name.
const schema::TypeUse* Underlying(const schema::TypeUse& use) {
  const bool defined = use.type != nullptr && use.type->kind == schema::Type::Kind::kDefined;
  return defined ? &use.type->underlying : nullptr;
}

bool CanHold(const schema::TypeUse& use, Kind kind) {
  if (kind == Kind::kNull || kind == Kind::kDerived || kind == Kind::kUnreadable) return true;
  if (!use.levels.empty()) return kind == Kind::kList;
  if (use.entity != nullptr) return kind == Kind::kReference;
  if (const schema::TypeUse* underlying = Underlying(use)) return CanHold(*underlying, kind);
  if (use.type != nullptr && use.type->kind == schema::Type::Kind::kSelect) {
    return kind == Kind::kReference || kind == Kind::kTyped;
  }
  switch (use.primitive) {
    case schema::Primitive::kString:
      return kind == Kind::kString;
    case schema::Primitive::kBinary:
      return kind == Kind::kBinary;
    case schema::Primitive::kReal:
    case schema::Primitive::kInteger:
    case schema::Primitive::kNumber:
      return kind == Kind::kInteger || kind == Kind::kReal;
    default:
      return kind == Kind::kLiteral;
  }
}

// How many leading values can be the entity's attributes.
std::size_t CountFitting(const schema::Entity& entity, const Signature& signature) {
  const auto attributes = schema::AllAttributes(entity);
  const std::size_t most = std::min(attributes.size(), signature.kinds.size());
  std::size_t count = 0;
  while (count < most && CanHold(attributes[count]->type, signature.kinds[count])) ++count;
  return count;
}

std::uint8_t UnorderedLevels(const schema::TypeUse& outermost) {
  unsigned bits = 0;
  unsigned depth = 0;
  for (const schema::TypeUse* use = &outermost; use != nullptr; use = Underlying(*use)) {
    for (const schema::Level& level : use->levels) {
      const bool set =
          level.kind == schema::Aggregate::kSet || level.kind == schema::Aggregate::kBag;
      if (set && depth < 8) bits |= 1U << depth;
      ++depth;
    }
  }
  return static_cast<std::uint8_t>(bits);
}

// The supertype that a class which no schema knows most likely has.
std::string_view GuessSupertype(std::string_view name, const Signature& signature) {
  if (!signature.starts_with_global_id || signature.kinds.size() < 4) return {};
  if (name.starts_with("IFCREL")) return "IfcRelationship";
  if (name.ends_with("TYPE") && signature.kinds.size() >= 8) return "IfcTypeProduct";
  if (name.find("PROPERT") != std::string_view::npos) return "IfcPropertySetDefinition";
  const bool placed = signature.kinds.size() >= 7 &&
                      (signature.kinds[5] == Kind::kReference || signature.kinds[5] == Kind::kNull);
  return placed ? "IfcProduct" : "IfcObjectDefinition";
}

}  // namespace

std::optional<Catalog::Entry> Catalog::Declared(const std::string& name) {
  const schema::Entity* entity = schema_.FindEntity(name);
  const std::size_t count = entity == nullptr ? 0 : schema::AllAttributes(*entity).size();
  const std::lock_guard lock(mutex_);
  return Intern(name, {entity, count}, count);
}

std::optional<Catalog::Entry> Catalog::Fitted(const std::string& name, const Signature& signature) {
  std::string key = Cat(name, signature.starts_with_global_id ? "+" : "-");
  for (const Kind kind : signature.kinds) key += static_cast<char>(kind);
  const std::lock_guard lock(mutex_);
  const auto [entry, is_new] = fitted_.try_emplace(key);
  if (is_new) entry->second = Intern(name, FindFit(name, signature), signature.kinds.size());
  return entry->second;
}

Catalog::Fit Catalog::FindFit(const std::string& name, const Signature& signature) const {
  const std::size_t count = signature.kinds.size();
  const schema::Entity* nearest = schema_.FindEntity(name);
  for (const schema::Schema* neighbour : schema::Neighbours(schema_)) {
    const schema::Entity* entity = neighbour->FindEntity(name);
    if (entity == nullptr) continue;
    if (schema::AllAttributes(*entity).size() == count &&
        CountFitting(*entity, signature) == count) {
      return {entity, count};
    }
    if (nearest == nullptr) nearest = entity;
  }
  if (nearest == nullptr) nearest = schema_.FindEntity(GuessSupertype(name, signature));
  return {nearest, nearest == nullptr ? 0 : CountFitting(*nearest, signature)};
}

std::optional<Catalog::Entry> Catalog::Intern(const std::string& name, Fit fit, std::size_t count) {
  const std::string key =
      Cat(name, " ", reinterpret_cast<std::uintptr_t>(fit.basis), " ", fit.named, " ", count);
  if (const auto known = ids_.find(key); known != ids_.end()) {
    return Entry{&layouts_[known->second], known->second};
  }
  if (layouts_.size() > std::numeric_limits<LayoutId>::max()) return std::nullopt;

  Layout& layout = layouts_.emplace_back();
  layout.entity = schema_.FindEntity(name);
  layout.basis = fit.basis;
  layout.miscounted =
      layout.entity != nullptr && schema::AllAttributes(*layout.entity).size() != count;
  const bool known = fit.basis != nullptr && absl::EqualsIgnoreCase(ToAbsl(fit.basis->name), name);
  layout.name = known ? std::string(fit.basis->name) : name;
  if (!known) layout.lineage.emplace_back(layout.name);
  const schema::Entity* ancestor = layout.entity != nullptr ? layout.entity : fit.basis;
  for (; ancestor != nullptr; ancestor = ancestor->supertype) {
    layout.lineage.emplace_back(ancestor->name);
  }
  std::vector<const schema::Attribute*> attributes;
  if (fit.basis != nullptr) attributes = schema::AllAttributes(*fit.basis);
  for (std::size_t i = 0; i < count; ++i) {
    Slot& slot = layout.slots.emplace_back();
    if (i < fit.named) {
      slot.declared = attributes[i];
      slot.unordered = UnorderedLevels(slot.declared->type);
    }
    slot.name = i < fit.named ? std::string(attributes[i]->name) : Cat("Attribute", i + 1);
    slot.symbol = Symbol(slot.name);
  }
  AssignRoles(layout);
  const auto id = static_cast<LayoutId>(layouts_.size() - 1);
  ids_.emplace(key, id);
  return Entry{&layout, id};
}

std::vector<const Layout*> Catalog::layouts() const {
  std::vector<const Layout*> all;
  all.reserve(layouts_.size());
  for (const Layout& layout : layouts_) all.push_back(&layout);
  return all;
}

}  // namespace ifcrev::step
