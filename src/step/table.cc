#include "step/table.h"

#include <algorithm>

#include "base/status.h"
#include "schema/builtin.h"
#include "step/columns.h"
#include "step/hasher.h"
#include "step/indexer.h"
#include "step/linker.h"
#include "step/sections.h"
#include "step/syntax_repair.h"
#include "step/unreadable.h"
#include "step/warnings.h"

namespace ifcrev::step {

Table::Table(Source source) : source_(std::move(source)) {}
Table::~Table() = default;

absl::StatusOr<std::unique_ptr<const Table>> Table::Read(Source source,
                                                         const ReadOptions& options) {
  std::unique_ptr<Table> table(new Table(source));
  IFCREV_ASSIGN_OR_RETURN(Preamble preamble, ReadPreamble(table->source_, options));
  for (Preamble::Entry& entry : preamble.header) {
    table->header_.push_back({std::move(entry.name), {table.get(), entry.parameters}});
  }
  table->schema_name_ = preamble.schema_name;
  table->schema_ = &schema::NearestBuiltin(preamble.schema_name);

  // A plain array of numbers may take as much memory as the text, and no more.
  const auto dense_limit = std::clamp<std::size_t>(table->text().size() / 4, 1 << 16, 0x7fffffff);
  table->columns_ = std::make_unique<Columns>(table->schema(), dense_limit);
  Columns& columns = *table->columns_;
  LinkWarnings link_warnings;
  {
    const auto keys = IndexInstances(table->source_, preamble.data, options, columns);
    if (absl::IsInvalidArgument(keys.status()) &&
        RepairSyntax(source, preamble.data, table->schema(), options.limits)) {
      table.reset();
      return Read(std::move(source), options);
    }
    IFCREV_RETURN_IF_ERROR(keys.status());
    link_warnings = Link(columns, {keys->data(), keys->size()}, options.threads);
  }
  MarkUnreadable(columns);
  HashInstances(*table, columns, options.threads);
  for (std::string& warning : DescribeWarnings(*table, link_warnings))
    table->source_.warnings.push_back(std::move(warning));
  return table;
}

Index Table::size() const { return columns_->size(); }

Instance Table::Find(std::uint64_t number) const { return {this, columns_->numbers.Find(number)}; }

std::vector<Instance> Table::All(Symbol ancestor) const {
  std::vector<char> wanted;
  for (const Layout* layout : columns_->layouts) wanted.push_back(layout->IsA(ancestor) ? 1 : 0);
  std::vector<Instance> all;
  if (std::find(wanted.begin(), wanted.end(), 1) == wanted.end()) return all;
  const LayoutId* const layouts = columns_->layout_ids.data();
  for (Index index = 0, count = size(); index < count; ++index) {
    if (wanted[layouts[index]] != 0) all.emplace_back(this, index);
  }
  return all;
}

}  // namespace ifcrev::step
