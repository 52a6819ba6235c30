#include "step/warnings.h"

#include <algorithm>

#include "base/strings.h"
#include "schema/queries.h"
#include "step/unreadable.h"

namespace ifcrev::step {
namespace {

constexpr std::size_t kMostLayoutWarnings = 20;

bool DepartsFromSchema(const Layout& layout) {
  return (layout.entity == nullptr && layout.name != kUnreadableClass) || layout.miscounted;
}

std::string HowItIsRead(const Layout& layout) {
  const auto unnamed = std::find_if(layout.slots.begin(), layout.slots.end(),
                                    [](const Slot& slot) { return slot.declared == nullptr; });
  if (unnamed != layout.slots.end()) {
    return Cat("values are compared by position from ", unnamed->name, " on");
  }
  if (layout.basis == layout.entity) return "the last attributes are taken as unset";
  return "values are named as in the nearest schema that they fit";
}

std::string DescribeLayout(const Table& table, Instance first, std::size_t count) {
  const Layout& layout = first.layout();
  std::string problem = Cat("the class is not in ", table.schema().name());
  if (layout.miscounted) {
    problem = Cat("wrong attribute count, ", layout.slots.size(), " where ", table.schema().name(),
                  " has ", schema::AllAttributes(*layout.entity).size());
  }
  return Cat(table.name(), ": ", Counted(count, "instance"), " of ", layout.name, " (first #",
             first.number(), "): ", problem, "; ", HowItIsRead(layout));
}

void DescribeLayouts(const Table& table, std::vector<std::string>& warnings) {
  const Columns& columns = table.columns();
  if (std::none_of(columns.layouts.begin(), columns.layouts.end(),
                   [](auto* layout) { return DepartsFromSchema(*layout); }))
    return;
  std::vector<std::size_t> counts(columns.layouts.size());
  std::vector<Index> firsts;
  for (Index index = 0; index < columns.size(); ++index) {
    if (counts[columns.layout_ids[index]]++ == 0 && DepartsFromSchema(columns.LayoutOf(index)))
      firsts.push_back(index);
  }
  for (std::size_t i = 0; i < std::min(firsts.size(), kMostLayoutWarnings); ++i) {
    warnings.push_back(
        DescribeLayout(table, table[firsts[i]], counts[columns.layout_ids[firsts[i]]]));
  }
  if (firsts.size() > kMostLayoutWarnings) {
    warnings.push_back(
        Cat(table.name(), ": ",
            Counted(firsts.size() - kMostLayoutWarnings, "more class", "more classes"),
            " unknown or with a wrong attribute count; `ifcrev audit` lists them"));
  }
}

}  // namespace

std::vector<std::string> DescribeWarnings(const Table& table, const LinkWarnings& link_warnings) {
  std::vector<std::string> warnings;
  if (table.schema_name() != table.schema().name()) {
    const std::string problem = table.schema_name().empty()
                                    ? "the header names no schema"
                                    : Cat("the schema ", table.schema_name(), " is not built in");
    warnings.push_back(Cat(table.name(), ": ", problem, "; read as ", table.schema().name()));
  }
  if (!link_warnings.repeated.empty()) {
    warnings.push_back(Cat(table.name(), ": ",
                           Counted(link_warnings.repeated.size(), "repeated instance number"),
                           " (first #", table[link_warnings.repeated.front()].number(),
                           "); references go to the first of each"));
  }
  if (link_warnings.dangling > 0) {
    warnings.push_back(Cat(table.name(), ": ",
                           Counted(link_warnings.dangling, "dangling reference"), " (first in #",
                           table[link_warnings.first_dangling].number(), "), read as unset"));
  }
  DescribeLayouts(table, warnings);
  return warnings;
}

}  // namespace ifcrev::step
