// A schema as a table of text: the form in which schemas are built in, and what the EXPRESS
// reader produces. Definitions are sorted by name, and what one declares is indented under it:
//
//   entity IfcProduct IfcObject                 or `abstract`; the supertype, if any, comes last
//    attribute Name OPTIONAL LIST [1:?] OF IfcLabel
//    inverse ReferencedBy RelatingProduct SET [0:?] OF IfcRelAssignsToProduct
//    derives Dimensions
//    rule WR1 5c1f09ab ObjectType               its digest, and Rule::user_defined_label if any
//   enumeration IfcSide LEFT RIGHT              or `select`, with its members
//   type IfcLabel STRING(255)
//
// A table may start with `base NAME`. It then holds only the definitions that differ from that
// table's, and `without NAME` for each that it lacks. Lines before the first definition that start
// with # are comments.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "schema/schema.h"

namespace ifcrev::schema {

struct Definition {
  std::string_view name;
  std::string_view text;  // all its lines
};

// The text of a file in tables/, by its name without the ending.
std::string_view EmbeddedTable(std::string_view name);

// The definitions in `table`, laid over those of its base, sorted by name.
std::vector<Definition> Definitions(std::string_view table);

// `table` must be well formed, and outlive the schema.
Schema LoadTable(std::string_view name, std::string_view table);

// As LoadTable, but the schema keeps the text.
Schema AdoptTable(std::string_view name, std::string table);

// Removes from `text` everything up to and including the first `separator`, and returns what came
// before that.
inline std::string_view TakeUntil(std::string_view& text, char separator) {
  const std::size_t end = text.find(separator);
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
  return taken;
}

}  // namespace ifcrev::schema
