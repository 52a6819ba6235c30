// Reads a schema from its EXPRESS text (ISO 10303-11).
#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "schema/schema.h"

namespace ifcrev::schema {

struct SchemaTable {
  std::string schema_name;
  std::string text;  // in the form that table_format.h describes
};

// Reads the first schema in `text`, which must define everything that it uses and give an entity
// one supertype at most. Functions, constants and global rules are passed over. An error names
// `file` and the line.
absl::StatusOr<SchemaTable> TableFromExpress(std::string_view text, std::string_view file);

// The same, as a schema.
absl::StatusOr<Schema> ReadExpress(std::string_view text, std::string_view file);

}  // namespace ifcrev::schema
