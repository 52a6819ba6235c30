// A file's classes and attributes as a schema sees them: its own, or one that it is to migrate to.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "schema/schema.h"
#include "step/columns.h"
#include "step/table.h"

namespace ifcrev::validate {

// The class that a layout stands for, in the file's schema or else a neighbouring one. Null if no
// schema has it.
const schema::Entity* OwnEntity(const step::Layout& layout);

// The class that its instances have in `schema`, or take when they migrate to it. Null if none.
const schema::Entity* EntityIn(const step::Layout& layout, const step::Table& table,
                               const schema::Schema& schema);

struct MappedSlot {
  const schema::Attribute* attribute = nullptr;  // null if the schema has no place for the value
  bool derived = false;
};

struct MappedClass {
  const step::Layout* layout = nullptr;
  const schema::Entity* entity = nullptr;  // from EntityIn
  // One for each of the layout's. Empty where values do not carry over one by one: a resource
  // that gives way to another class is rebuilt.
  std::vector<MappedSlot> slots;
  std::vector<step::Index> instances;
  bool wanted = true;  // whether its faults are asked for
};

using ClassFilter = std::function<bool(const step::Layout&)>;

class ClassMap {
 public:
  // Without a filter, every class is wanted.
  ClassMap(const step::Table& table, const schema::Schema& schema, const ClassFilter& wanted = {});

  const step::Table& table() const { return table_; }
  const schema::Schema& schema() const { return schema_; }
  // By step::LayoutId, so their order must not reach any output. Some have no instances.
  std::span<const MappedClass> classes() const { return classes_; }
  const MappedClass& Of(step::Index instance) const {
    return classes_[table_.columns().layout_ids[instance]];
  }

 private:
  const step::Table& table_;
  const schema::Schema& schema_;
  std::vector<MappedClass> classes_;
};

}  // namespace ifcrev::validate
