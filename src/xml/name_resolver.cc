#include "xml/name_resolver.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/strings.h"
#include "schema/builtin.h"

namespace ifcrev::xml {
namespace {

ValueType::Kind KindOfPrimitive(schema::Primitive primitive) {
  switch (primitive) {
    case schema::Primitive::kReal:
    case schema::Primitive::kNumber:
      return ValueType::Kind::kReal;
    case schema::Primitive::kInteger:
      return ValueType::Kind::kInteger;
    case schema::Primitive::kString:
      return ValueType::Kind::kString;
    case schema::Primitive::kBinary:
      return ValueType::Kind::kBinary;
    case schema::Primitive::kBoolean:
    case schema::Primitive::kLogical:
      return ValueType::Kind::kLogical;
    case schema::Primitive::kNone:
      break;
  }
  return ValueType::Kind::kUnknown;
}

ValueType ValueTypeOf(schema::TypeUse use) {
  ValueType form;
  while (true) {
    for (const schema::Level& level : use.levels) {
      ++form.depth;
      form.width = level.lower == level.upper ? level.lower : 0;
    }
    if (use.type == nullptr || use.type->kind != schema::Type::Kind::kDefined) break;
    use = use.type->underlying;
  }
  form.entity = use.entity;
  if (use.entity != nullptr) {
    form.kind = ValueType::Kind::kEntity;
  } else if (use.type == nullptr) {
    form.kind = KindOfPrimitive(use.primitive);
  } else {
    const bool select = use.type->kind == schema::Type::Kind::kSelect;
    form.kind = select ? ValueType::Kind::kSelect : ValueType::Kind::kEnumeration;
  }
  return form;
}

// Only capitals, digits and underscores, whatever the document holds.
std::string KeywordOf(std::string_view name) {
  std::string keyword = name.empty() || !absl::ascii_isalpha(name[0]) ? "X" : "";
  for (const unsigned char c : name) {
    if (absl::ascii_isalnum(c) || c == '_') {
      keyword.push_back(absl::ascii_toupper(c));
    } else {
      Append(keyword, "_", static_cast<int>(c), "_");
    }
  }
  return keyword;
}

bool Derives(const schema::Entity* entity, std::string_view attribute) {
  for (; entity != nullptr; entity = entity->supertype) {
    if (std::count(entity->derived.begin(), entity->derived.end(), attribute) > 0) return true;
  }
  return false;
}

}  // namespace

const std::vector<const schema::Schema*>& NameResolver::neighbours() {
  if (neighbours_.empty()) neighbours_ = schema::Neighbours(schema_);
  return neighbours_;
}

template <typename Item>
const Item* NameResolver::Find(const Item* (schema::Schema::*find)(std::string_view) const,
                               std::string_view name) {
  if (const Item* own = (schema_.*find)(name)) return own;
  for (const schema::Schema* neighbour : neighbours()) {
    if (const Item* other = (neighbour->*find)(name)) return other;
  }
  return nullptr;
}

Term& NameResolver::Lookup(std::string_view name) {
  if (const auto known = terms_.find(ToAbsl(name)); known != terms_.end()) return known->second;
  Term& term = terms_[std::string(name)];
  if (!absl::StartsWithIgnoreCase(ToAbsl(name), "ifc")) return term;
  constexpr std::string_view kSuffix = "-wrapper";
  const bool wrapper = name.ends_with(kSuffix);
  if (wrapper) name.remove_suffix(kSuffix.size());
  term.keyword = KeywordOf(name);
  const bool own_entity = !wrapper && schema_.FindEntity(name) != nullptr;
  const schema::Type* type = own_entity ? nullptr : Find(&schema::Schema::FindType, name);
  if (type != nullptr) term.form = ValueTypeOf({.type = type});
  term.is_class = !wrapper && type == nullptr;
  return term;
}

Class& NameResolver::ClassOf(std::string_view name) {
  Term& term = Lookup(name);
  if (term.as_class != nullptr) return *term.as_class;
  // All spellings of a name share the class of its keyword.
  const std::string keyword = KeywordOf(name);
  Term& canonical = Lookup(keyword);
  if (canonical.as_class == nullptr) {
    const schema::Entity* entity = Find(&schema::Schema::FindEntity, name);
    if (entity == nullptr) entity = schema_.FindEntity("IfcRoot");
    canonical.as_class = &AddClass(keyword, *entity);
  }
  term.as_class = canonical.as_class;
  return *term.as_class;
}

Class& NameResolver::AddClass(std::string keyword, const schema::Entity& entity) {
  Class& added = classes_.emplace_back();
  added.keyword = std::move(keyword);
  entity.ForEachAttribute([&](const schema::Attribute& attribute) {
    added.slots.push_back(&AddMember(added, {.name = std::string(attribute.name),
                                             .form = ValueTypeOf(attribute.type),
                                             .slot = static_cast<int>(added.slots.size()),
                                             .optional = attribute.optional,
                                             .derived = Derives(&entity, attribute.name)}));
  });
  for (const schema::Entity* level = &entity; level != nullptr; level = level->supertype) {
    for (const schema::Inverse& inverse : level->inverses) {
      AddMember(added, {.name = std::string(inverse.name),
                        .form = ValueTypeOf(inverse.type),
                        .inverts = inverse.attribute});
    }
  }
  return added;
}

const Member& NameResolver::AddMember(Class& owner, Member member) {
  const Member& added = members_.emplace_back(std::move(member));
  owner.members.try_emplace(added.name, &added);
  return added;
}

const Member& NameResolver::MemberOf(Class& owner, std::string_view name) {
  if (const auto own = owner.members.find(name); own != owner.members.end()) return *own->second;
  Member stranger = {.name = std::string(name)};
  for (const Class* variant : VariantsOf(owner)) {
    if (const auto other = variant->members.find(name); other != variant->members.end()) {
      stranger.form = other->second->form;
      stranger.inverts = other->second->inverts;
      break;
    }
  }
  return AddMember(owner, std::move(stranger));
}

const std::vector<Class*>& NameResolver::VariantsOf(Class& owner) {
  if (owner.variants) return *owner.variants;
  owner.variants.emplace();
  for (const schema::Schema* neighbour : neighbours()) {
    if (const schema::Entity* entity = neighbour->FindEntity(owner.keyword)) {
      owner.variants->push_back(&AddClass(owner.keyword, *entity));
    }
  }
  return *owner.variants;
}

}  // namespace ifcrev::xml
