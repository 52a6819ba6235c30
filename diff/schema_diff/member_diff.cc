#include "schema_diff/member_diff.h"

#include <algorithm>

#include "absl/functional/function_ref.h"
#include "base/strings.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "schema_diff/entity_member.h"

namespace ifcrev::schema_diff {
namespace {

std::string_view BoundsIn(std::string_view type_text, const schema::TypeUse& use) {
  return type_text.substr(0, type_text.size() - use.name.size());
}

SchemaChange Modification(std::string_view item, const EntityMember& before,
                          const EntityMember& after, const schema::Schema& new_schema) {
  SchemaChange change{"modified",           std::string(item),  "", std::string(after.name),
                      before.Declaration(), after.Declaration()};
  if (before.type->name != after.type->name || before.inverts != after.inverts) {
    change.aspects.emplace_back("type");
  }
  if (BoundsIn(schema::TypeText(*before.type), *before.type) !=
      BoundsIn(schema::TypeText(*after.type), *after.type)) {
    change.aspects.emplace_back("bounds");
  }
  if (before.presence != after.presence) change.aspects.emplace_back("optionality");
  if (before.position != after.position) {
    change.aspects.emplace_back("position");
    Append(change.old_text, ", position ", before.position);
    Append(change.new_text, ", position ", after.position);
  }
  if (schema::Counterpart(*before.owner, new_schema) != after.owner) {
    change.aspects.emplace_back("owner");
    Append(change.old_text, ", declared by ", before.owner->name);
    Append(change.new_text, ", declared by ", after.owner->name);
  }
  return change;
}

// `new_name` gives the name that an old member has among the new ones.
void CompareMembers(std::string_view item, const std::vector<EntityMember>& before,
                    std::vector<EntityMember> after, const schema::Schema& new_schema,
                    absl::FunctionRef<std::string_view(std::string_view)> new_name,
                    std::vector<SchemaChange>& changes) {
  const std::string kind(item);
  for (const EntityMember& old_member : before) {
    const std::string name(old_member.name);
    const std::string_view wanted = new_name(old_member.name);
    const auto new_member = std::find_if(
        after.begin(), after.end(), [wanted](const EntityMember& it) { return it.name == wanted; });
    if (new_member == after.end()) {
      changes.push_back({"removed", kind, "", name, old_member.Declaration()});
      continue;
    }
    if (wanted != name) changes.push_back({"renamed", kind, "", name, name, std::string(wanted)});
    SchemaChange modification = Modification(item, old_member, *new_member, new_schema);
    if (!modification.aspects.empty()) changes.push_back(std::move(modification));
    AppendDeprecation(item, wanted, old_member.deprecated, new_member->deprecated, changes);
    after.erase(new_member);
  }
  for (const EntityMember& added : after) {
    changes.push_back({"added", kind, "", std::string(added.name), "", added.Declaration()});
  }
}

}  // namespace

std::vector<SchemaChange> MemberChanges(EntitySide before, EntitySide after) {
  const auto attributes = [](EntitySide side) {
    return side.entity == nullptr ? std::vector<EntityMember>()
                                  : AttributesOf(*side.entity, side.schema);
  };
  const auto inverses = [](EntitySide side) {
    return side.entity == nullptr ? std::vector<EntityMember>() : InversesOf(*side.entity);
  };
  const auto renamed = [&](std::string_view name) {
    const schema::Attribute* attribute =
        after.entity == nullptr ? nullptr
                                : schema::Counterpart(*before.entity, name, *after.entity);
    return attribute == nullptr ? name : attribute->name;
  };
  std::vector<SchemaChange> changes;
  CompareMembers("attribute", attributes(before), attributes(after), after.schema, renamed,
                 changes);
  CompareMembers(
      "inverse", inverses(before), inverses(after), after.schema,
      [](std::string_view name) { return name; }, changes);
  return changes;
}

void AppendDeprecation(std::string_view item, std::string_view name, bool before, bool after,
                       std::vector<SchemaChange>& changes) {
  if (before == after) return;
  changes.push_back({after ? "deprecated" : "modified", std::string(item), "", std::string(name),
                     before ? "deprecated" : "current", after ? "deprecated" : "current"});
}

}  // namespace ifcrev::schema_diff
