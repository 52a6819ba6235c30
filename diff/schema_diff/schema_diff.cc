#include <algorithm>
#include <map>
#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "ifcrev/schema.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "schema_diff/entity_member.h"
#include "schema_diff/member_diff.h"
#include "schema_diff/open_schema.h"

namespace ifcrev::schema_diff {
namespace {

using SchemaChangeList = std::vector<SchemaChange>;

std::string Outline(const schema::Entity& entity) {
  return Cat(entity.abstract ? "abstract " : "",
             entity.supertype != nullptr ? Cat("subtype of ", entity.supertype->name) : "entity");
}

std::string Outline(const schema::Type& type) {
  return type.kind == schema::Type::Kind::kDefined ? schema::TypeText(type.underlying)
                                                   : std::string(KindOf(type));
}

void CompareRules(std::span<const schema::Rule> before, std::span<const schema::Rule> after,
                  SchemaChangeList& changes) {
  std::vector<schema::Rule> unmatched(after.begin(), after.end());
  const auto take = [&unmatched](const auto& matches) {
    const auto found = std::find_if(unmatched.begin(), unmatched.end(), matches);
    const schema::Rule rule = found == unmatched.end() ? schema::Rule() : *found;
    if (found != unmatched.end()) unmatched.erase(found);
    return rule;
  };
  std::vector<schema::Rule> gone;
  for (const schema::Rule& rule : before) {
    const schema::Rule same = take([&](const schema::Rule& it) { return it.name == rule.name; });
    if (same.name.empty()) {
      gone.push_back(rule);
    } else if (same.digest != rule.digest) {
      changes.push_back(
          {"modified", "rule", "", Cat(rule.name), Cat(rule.digest), Cat(same.digest)});
    }
  }
  for (const schema::Rule& rule : gone) {
    const schema::Rule same =
        take([&](const schema::Rule& it) { return it.digest == rule.digest; });
    changes.push_back(
        same.name.empty()
            ? SchemaChange{"removed", "rule", "", Cat(rule.name), Cat(rule.digest)}
            : SchemaChange{"renamed", "rule", "", Cat(rule.name), Cat(rule.name), Cat(same.name)});
  }
  for (const schema::Rule& rule : unmatched) {
    changes.push_back({"added", "rule", "", Cat(rule.name), "", Cat(rule.digest)});
  }
}

void CompareItems(const schema::Type& before, const schema::Type& after,
                  SchemaChangeList& changes) {
  const auto item_of = [](const schema::Type& type) {
    return type.kind == schema::Type::Kind::kSelect ? "member" : "literal";
  };
  std::vector<std::string_view> added(after.items.begin(), after.items.end());
  std::vector<std::string_view> gone;
  for (const std::string_view item : before.items) {
    if (std::erase(added, item) == 0) gone.push_back(item);
  }
  for (const std::string_view item : gone) {
    const std::string_view renamed = schema::Counterpart(item, after);
    const bool is_renamed = std::erase(added, renamed) != 0;
    changes.push_back({is_renamed ? "renamed" : "removed", item_of(before), "", Cat(item),
                       Cat(item), is_renamed ? Cat(renamed) : ""});
  }
  for (const std::string_view item : added) {
    changes.push_back({"added", item_of(after), "", Cat(item), "", Cat(item)});
  }
}

class SchemaComparer {
 public:
  SchemaComparer(const schema::Schema& before, const schema::Schema& after)
      : before_(before), after_(after) {}

  void CompareAll() {
    CompareEach(before_.entities(), after_.entities());
    CompareEach(before_.types(), after_.types());
  }

  // False if neither schema has the name.
  bool CompareOnly(const std::string& name) {
    with_inherited_ = true;
    const bool entity = CompareNamed(before_.FindEntity(name), after_.FindEntity(name));
    return CompareNamed(before_.FindType(name), after_.FindType(name)) || entity;
  }

  SchemaChangeList Take() {
    SchemaChangeList all;
    for (auto& [name, changes] : by_definition_) {
      std::move(changes.begin(), changes.end(), std::back_inserter(all));
    }
    return all;
  }

 private:
  // The counterpart of a definition, unless its own schema also has one of that name.
  template <typename Definition>
  static const Definition* Partner(const Definition& definition, const schema::Schema& own,
                                   const schema::Schema& other) {
    const Definition* partner = schema::Counterpart(definition, other);
    return partner != nullptr && schema::Counterpart(*partner, own) == &definition ? partner
                                                                                   : nullptr;
  }

  template <typename Definition>
  void CompareEach(std::span<const Definition> before, std::span<const Definition> after) {
    for (const Definition& definition : before)
      Compare(&definition, Partner(definition, before_, after_));
    for (const Definition& definition : after) {
      if (Partner(definition, after_, before_) == nullptr)
        Compare<Definition>(nullptr, &definition);
    }
  }

  template <typename Definition>
  bool CompareNamed(const Definition* before, const Definition* after) {
    if (before == nullptr && after == nullptr) return false;
    Compare(before != nullptr ? before : Partner(*after, after_, before_),
            after != nullptr ? after : Partner(*before, before_, after_));
    return true;
  }

  // Either may be null.
  template <typename Definition>
  void Compare(const Definition* before, const Definition* after) {
    const std::string item = std::is_same_v<Definition, schema::Entity> ? "entity" : "type";
    const std::string name((after != nullptr ? after : before)->name);
    SchemaChangeList changes;
    if (before == nullptr) {
      changes.push_back({"added", item, "", name, "", Outline(*after)});
    } else if (after == nullptr) {
      changes.push_back({"removed", item, "", name, Outline(*before)});
    } else {
      if (before->name != name)
        changes.push_back({"renamed", item, "", Cat(before->name), Cat(before->name), name});
      AppendDeprecation(item, name, schema::IsDeprecated(before->name, before_),
                        schema::IsDeprecated(name, after_), changes);
      CompareRules(before->rules, after->rules, changes);
    }
    CompareContent(before, after, changes);
    for (SchemaChange& change : changes) {
      if (change.item != item) change.owner = name;
    }
    std::stable_partition(changes.begin(), changes.end(),
                          [](const SchemaChange& change) { return change.item != "rule"; });
    std::move(changes.begin(), changes.end(), std::back_inserter(by_definition_[name]));
  }

  void CompareContent(const schema::Type* before, const schema::Type* after,
                      SchemaChangeList& changes) {
    if (before == nullptr || after == nullptr) return;
    if (Outline(*before) != Outline(*after)) {
      changes.push_back(
          {"modified", "type", "", Cat(after->name), Outline(*before), Outline(*after)});
    }
    CompareItems(*before, *after, changes);
  }

  void CompareContent(const schema::Entity* before, const schema::Entity* after,
                      SchemaChangeList& changes) {
    const bool in_both = before != nullptr && after != nullptr;
    if (in_both) CompareHeads(*before, *after, changes);
    if (before != nullptr) NameSuccessors(*before, changes);
    if (!in_both && !with_inherited_) return;
    for (const SchemaChange& change : MembersOf(before, after)) {
      if (with_inherited_ || !IsInherited(change, *before, *after)) changes.push_back(change);
    }
  }

  static void CompareHeads(const schema::Entity& before, const schema::Entity& after,
                           SchemaChangeList& changes) {
    const std::string old_supertype(before.supertype != nullptr ? before.supertype->name : "");
    const std::string new_supertype(after.supertype != nullptr ? after.supertype->name : "");
    if (new_supertype.empty() && !old_supertype.empty()) {
      changes.push_back({"removed", "supertype", "", old_supertype, old_supertype});
    } else if (old_supertype != new_supertype) {
      changes.push_back({old_supertype.empty() ? "added" : "modified", "supertype", "",
                         new_supertype, old_supertype, new_supertype});
    }
    if (before.abstract != after.abstract) {
      changes.push_back({"modified", "abstract", "", Cat(after.name),
                         before.abstract ? "abstract" : "concrete",
                         after.abstract ? "abstract" : "concrete"});
    }
  }

  void NameSuccessors(const schema::Entity& entity, SchemaChangeList& changes) const {
    for (SchemaChange& change : changes) {
      const bool retired =
          change.item == "entity" && (change.action == "removed" || change.action == "deprecated");
      if (!retired && change.new_text != "abstract") continue;
      const schema::Replacement replacement = schema::ReplacementOf(entity, after_);
      if (replacement.generalizes) continue;
      for (const schema::Entity* successor : replacement.successors)
        change.successors.emplace_back(successor->name);
    }
  }

  const SchemaChangeList& MembersOf(const schema::Entity* before, const schema::Entity* after) {
    const auto [known, is_new] = members_.try_emplace({before, after});
    if (is_new) known->second = MemberChanges({before_, before}, {after_, after});
    return known->second;
  }

  // Whether an entity that is above this one in both schemas has the same change.
  bool IsInherited(const SchemaChange& change, const schema::Entity& before,
                   const schema::Entity& after) {
    for (const schema::Entity* above = before.supertype; above != nullptr;
         above = above->supertype) {
      const schema::Entity* partner = Partner(*above, before_, after_);
      if (partner == nullptr || partner == &after || !after.IsA(partner->name)) continue;
      for (const SchemaChange& other : MembersOf(above, partner)) {
        if (std::tie(other.action, other.item, other.name, other.old_text, other.new_text) ==
            std::tie(change.action, change.item, change.name, change.old_text, change.new_text)) {
          return true;
        }
      }
    }
    return false;
  }

  const schema::Schema& before_;
  const schema::Schema& after_;
  bool with_inherited_ = false;
  std::map<std::pair<const schema::Entity*, const schema::Entity*>, SchemaChangeList> members_;
  std::map<std::string, SchemaChangeList> by_definition_;
};

}  // namespace
}  // namespace ifcrev::schema_diff

namespace ifcrev {

absl::StatusOr<SchemaChanges> DiffSchemas(const std::string& old_schema,
                                          const std::string& new_schema,
                                          const std::string& entity) {
  IFCREV_ASSIGN_OR_RETURN(const auto before, schema_diff::OpenSchema(old_schema));
  IFCREV_ASSIGN_OR_RETURN(const auto after, schema_diff::OpenSchema(new_schema));
  schema_diff::SchemaComparer comparer(*before, *after);
  if (entity.empty()) {
    comparer.CompareAll();
  } else if (!comparer.CompareOnly(entity)) {
    return schema_diff::NotDefined(entity, {before.get(), after.get()});
  }
  return SchemaChanges{Cat(before->name()), Cat(after->name()), entity, comparer.Take()};
}

}  // namespace ifcrev
