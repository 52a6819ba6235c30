#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/strings.h"
#include "schema/builtin.h"
#include "schema/queries.h"
#include "schema/renames.h"
#include "step/unreadable.h"
#include "text/suggest.h"
#include "validate/checks.h"

namespace ifcrev::validate {
namespace {

// The name of the built-in schema that an entity belongs to.
std::string_view SchemaOf(const schema::Entity& entity, const schema::Schema& near) {
  for (const schema::Schema* neighbour : schema::Neighbours(near)) {
    if (neighbour->FindEntity(entity.name) == &entity) return neighbour->name();
  }
  return near.name();
}

std::string UnknownClassRemedy(const step::Layout& layout, const schema::Schema& schema) {
  if (const schema::Entity* foreign = OwnEntity(layout)) {
    const schema::Entity* instead = schema::Counterpart(*foreign, schema);
    const schema::Replacement replacement = schema::ReplacementOf(*foreign, schema);
    if (instead == nullptr && !replacement.successors.empty()) instead = replacement.successors[0];
    return Cat("It is a class of ", SchemaOf(*foreign, schema), ": correct FILE_SCHEMA, or ",
               instead != nullptr ? Cat("use ", instead->name, ".") : "remove the instances.");
  }
  std::vector<std::string_view> names;
  for (const schema::Entity& entity : schema.entities()) names.push_back(entity.name);
  const std::string_view meant = text::Nearest(layout.name, names);
  return meant.empty() ? "Use a class that the schema has."
                       : Cat("Use a class that the schema has, perhaps ", meant, ".");
}

Fault WrongCount(const step::Layout& layout, const schema::Schema& schema) {
  const std::vector<const schema::Attribute*> declared = schema::AllAttributes(*layout.entity);
  std::string lacking;
  for (const schema::Attribute* attribute : declared) {
    if (layout.Find(step::Symbol(attribute->name)) < layout.slots.size()) continue;
    Append(lacking, lacking.empty() ? "" : ", ", attribute->name);
  }
  const bool foreign = layout.basis != layout.entity;
  return {.kind = FaultKind::kAttributeCount,
          .message = Cat(
              layout.name, " has a wrong attribute count: ", layout.slots.size(), " where ",
              schema.name(), " has ", declared.size(), ".",
              foreign ? Cat(" It is laid out as in ", SchemaOf(*layout.basis, schema), ".") : ""),
          .remedy = Cat("Write the values that \"ifcrev schema show ", schema.name(), " ",
                        layout.name, "\" lists", lacking.empty() ? "" : ", with ", lacking, ".")};
}

Fault RepeatedGlobalId(const std::string& class_name) {
  return {.kind = FaultKind::kRepeatedGlobalId,
          .rule = "UR1",
          .attribute = "GlobalId",
          .message = Cat(class_name, " shares its GlobalId with another instance."),
          .remedy = "Give all but one of them a new GlobalId."};
}

}  // namespace

void CheckClasses(const ClassMap& classes, FaultLog& log) {
  const schema::Schema& schema = classes.schema();
  for (const MappedClass& mapped : classes.classes()) {
    const step::Layout& layout = *mapped.layout;
    if (mapped.instances.empty() || layout.name == step::kUnreadableClass) continue;
    if (layout.entity == nullptr) {
      log.Add(mapped.instances,
              {.kind = FaultKind::kUnknownClass,
               .message = Cat(layout.name, " is not a class of ", schema.name(), "."),
               .remedy = UnknownClassRemedy(layout, schema)});
      continue;
    }
    if (layout.entity->abstract) {
      log.Add(mapped.instances,
              {.kind = FaultKind::kAbstractClass,
               .message = Cat(layout.name, " is abstract in ", schema.name(), "."),
               .remedy = "Use one of its subtypes."});
    }
    if (layout.miscounted) log.Add(mapped.instances, WrongCount(layout, schema));
  }
}

void CheckGlobalIds(const step::Table& table, FaultLog& log) {
  absl::flat_hash_map<std::string_view, step::Index> first_with;
  first_with.reserve(table.columns().AllRooted().size());
  for (const step::Rooted& rooted : table.columns().AllRooted()) {
    const step::Parameter id = table[rooted.index]["GlobalId"];
    if (id.kind() != step::Parameter::Kind::kString) continue;
    const auto [first, is_new] = first_with.try_emplace(id.spelling(), rooted.index);
    if (is_new) continue;
    for (const step::Index index : {first->second, rooted.index}) {
      log.Add(index, RepeatedGlobalId(table[index].class_name()));
    }
  }
}

}  // namespace ifcrev::validate
