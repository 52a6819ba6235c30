#include "validate/class_map.h"

#include "schema/queries.h"
#include "schema/renames.h"

namespace ifcrev::validate {
namespace {

std::vector<MappedSlot> MapSlots(const step::Layout& layout, const schema::Entity& entity) {
  std::vector<MappedSlot> slots;
  for (const step::Slot& slot : layout.slots) {
    const schema::Attribute* attribute =
        slot.declared == nullptr ? nullptr : schema::Counterpart(*layout.basis, slot.name, entity);
    slots.push_back({attribute, attribute != nullptr && schema::IsDerived(entity, *attribute)});
  }
  return slots;
}

}  // namespace

const schema::Entity* OwnEntity(const step::Layout& layout) {
  if (layout.entity != nullptr) return layout.entity;
  return layout.basis != nullptr && layout.basis->name == layout.name ? layout.basis : nullptr;
}

const schema::Entity* EntityIn(const step::Layout& layout, const step::Table& table,
                               const schema::Schema& schema) {
  if (&schema == &table.schema()) return layout.entity;
  const schema::Entity* own = OwnEntity(layout);
  if (own == nullptr) return schema.FindEntity(layout.name);
  const schema::Entity* same = schema::Counterpart(*own, schema);
  if (same != nullptr && (!same->abstract || own->abstract)) return same;
  const std::vector<const schema::Entity*> successors =
      schema::ReplacementOf(*own, schema).successors;
  return successors.empty() ? same : successors.front();
}

ClassMap::ClassMap(const step::Table& table, const schema::Schema& schema,
                   const ClassFilter& wanted)
    : table_(table), schema_(schema) {
  const step::Columns& columns = table.columns();
  for (const step::Layout* layout : columns.layouts) {
    MappedClass& mapped = classes_.emplace_back();
    mapped.layout = layout;
    mapped.wanted = !wanted || wanted(*layout);
    mapped.entity = EntityIn(*layout, table, schema);
    const schema::Entity* own = OwnEntity(*layout);
    if (mapped.entity == nullptr || own == nullptr) continue;
    if (layout->role == step::Role::kObject || mapped.entity == schema::Counterpart(*own, schema)) {
      mapped.slots = MapSlots(*layout, *mapped.entity);
    }
  }
  for (step::Index index = 0; index < columns.size(); ++index) {
    classes_[columns.layout_ids[index]].instances.push_back(index);
  }
}

}  // namespace ifcrev::validate
