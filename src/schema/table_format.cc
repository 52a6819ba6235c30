#include "schema/table_format.h"

#include <algorithm>
#include <iterator>

namespace ifcrev::schema {
namespace {

// The definitions that one table holds itself. Sets `base` to the name of its base, if it has one.
std::vector<Definition> OwnDefinitions(std::string_view table, std::string_view& base) {
  std::vector<Definition> definitions;
  base = {};
  while (!table.empty()) {
    const char* const start = table.data();
    std::string_view line = TakeUntil(table, '\n');
    const std::string_view keyword = TakeUntil(line, ' ');
    if (keyword == "base") {
      base = line;
    } else if (keyword != "#") {
      while (table.starts_with(' ')) TakeUntil(table, '\n');
      definitions.push_back({TakeUntil(line, ' '), {start, table.data()}});
    }
  }
  return definitions;
}

}  // namespace

std::vector<Definition> Definitions(std::string_view table) {
  std::string_view base;
  std::vector<Definition> definitions = OwnDefinitions(table, base);
  while (!base.empty()) {
    const std::vector<Definition> inherited = OwnDefinitions(EmbeddedTable(base), base);
    std::vector<Definition> merged;
    merged.reserve(definitions.size() + inherited.size());
    std::set_union(definitions.begin(), definitions.end(), inherited.begin(), inherited.end(),
                   std::back_inserter(merged),
                   [](const Definition& a, const Definition& b) { return a.name < b.name; });
    definitions = std::move(merged);
  }
  std::erase_if(definitions, [](const Definition& it) { return it.text.starts_with("without "); });
  return definitions;
}

}  // namespace ifcrev::schema
