// The property and quantity sets that buildingSMART defines for each schema.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "schema/schema.h"

namespace ifcrev::validate {

// The text of a file in tables/, by its name without the ending.
std::string_view EmbeddedTable(std::string_view name);

struct StandardSet {
  std::vector<const schema::Entity*> classes;  // that it applies to; never empty
  std::vector<std::string_view> properties;

  bool Has(std::string_view property) const;
  // Whether it may be on instances of the entity: on its classes, their subtypes and their types.
  bool AppliesTo(const schema::Entity& entity) const;
};

// Whether the name starts as only standard sets may: with Pset_ or Qto_.
bool HasReservedPrefix(std::string_view name);

// Tables exist for IFC2X3, IFC4 and IFC4X3. The releases between the last two get what either of
// those defines for classes that they have. It searches text, so remember the answer.
std::optional<StandardSet> FindStandardSet(const schema::Schema& schema, std::string_view name);

}  // namespace ifcrev::validate
