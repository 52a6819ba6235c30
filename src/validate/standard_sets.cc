#include "validate/standard_sets.h"

#include <algorithm>

#include "base/strings.h"
#include "schema/builtin.h"
#include "schema/releases.h"
#include "schema/renames.h"
#include "schema/table_format.h"

namespace ifcrev::validate {
namespace {

std::vector<std::string_view> TablesFor(const schema::Schema& schema) {
  const std::size_t release = schema::ReleaseIndex(schema::NearestBuiltin(schema.name()).name());
  if (release == schema::ReleaseIndex("IFC2X3")) return {"IFC2X3"};
  if (release <= schema::ReleaseIndex("IFC4")) return {"IFC4"};
  if (release < schema::ReleaseIndex("IFC4X3")) return {"IFC4", "IFC4X3"};
  return {"IFC4X3"};
}

// The rest of the line that starts with the word `name`. Lines are sorted, comments first.
std::string_view FindLine(std::string_view table, std::string_view name) {
  while (!table.empty()) {
    const std::size_t start = table.substr(0, table.size() / 2).rfind('\n') + 1;
    std::string_view after = table.substr(start);
    std::string_view line = schema::TakeUntil(after, '\n');
    const int order = name.compare(schema::TakeUntil(line, ' '));
    if (order == 0) return line;
    table = order < 0 ? table.substr(0, start) : after;
  }
  return {};
}

// Whether `type` is the class of type objects for instances of `occurrence`.
bool IsTypeOf(const schema::Entity& type, std::string_view occurrence) {
  if (occurrence == "IfcObject") return type.IsA("IfcTypeObject");
  if (occurrence == "IfcProduct") return type.IsA("IfcTypeProduct");
  // The styles of doors and windows are the only element types that are no IfcElementType.
  if (occurrence == "IfcElement" && (type.IsA("IfcDoorStyle") || type.IsA("IfcWindowStyle")))
    return true;
  return type.IsA(Cat(occurrence, "Type")) || type.IsA(Cat(occurrence, "Style"));
}

}  // namespace

bool StandardSet::Has(std::string_view property) const {
  return std::find(properties.begin(), properties.end(), property) != properties.end();
}

bool StandardSet::AppliesTo(const schema::Entity& entity) const {
  return std::any_of(classes.begin(), classes.end(), [&entity](const schema::Entity* applicable) {
    return entity.IsA(applicable->name) || IsTypeOf(entity, applicable->name);
  });
}

bool HasReservedPrefix(std::string_view name) {
  return name.starts_with("Pset_") || name.starts_with("Qto_");
}

std::optional<StandardSet> FindStandardSet(const schema::Schema& schema, std::string_view name) {
  if (!HasReservedPrefix(name)) return std::nullopt;
  StandardSet set;
  for (const std::string_view table : TablesFor(schema)) {
    std::string_view line = FindLine(EmbeddedTable(table), name);
    for (std::string_view classes = schema::TakeUntil(line, ' '); !classes.empty();) {
      const schema::Entity* entity =
          schema::FindEntityOrRenamed(schema, schema::TakeUntil(classes, ','));
      if (entity != nullptr && std::count(set.classes.begin(), set.classes.end(), entity) == 0) {
        set.classes.push_back(entity);
      }
    }
    while (!line.empty()) set.properties.push_back(schema::TakeUntil(line, ' '));
  }
  if (set.classes.empty()) return std::nullopt;
  return set;
}

}  // namespace ifcrev::validate
