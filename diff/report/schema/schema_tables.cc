#include <algorithm>
#include <map>

#include "base/strings.h"
#include "report/ansi.h"
#include "report/schema/schema_writers.h"
#include "text/list_text.h"

namespace ifcrev::report {
namespace {

TableDocument::Part MemberPart(std::string title, std::string declaration,
                               const std::vector<SchemaDefinition::Member>& members,
                               bool numbered) {
  TableDocument::Part part{std::move(title), {"Name", std::move(declaration), "Declared by"}};
  if (numbered) part.heads.insert(part.heads.begin(), "Position");
  for (const SchemaDefinition::Member& member : members) {
    std::vector<std::string>& cells = part.rows.emplace_back().cells;
    if (numbered) cells.push_back(Cat(part.rows.size()));
    cells.insert(cells.end(), {member.name, member.declaration,
                               Cat(member.declared_by, member.deprecated ? " (deprecated)" : "")});
  }
  return part;
}

std::string SchemaChangeDetail(const SchemaChange& change) {
  std::string detail;
  if (change.action == "renamed") {
    detail = Cat("now ", change.new_text);
  } else if (change.item == "rule") {
    detail = change.action == "modified" ? "its text differs" : "";
  } else if (change.action == "modified") {
    detail = Cat(change.old_text, " -> ", change.new_text);
  } else if (change.action != "deprecated" && change.old_text + change.new_text != change.name) {
    detail = change.old_text + change.new_text;
  }
  if (change.successors.empty()) return detail;
  return Cat(detail, detail.empty() ? "" : "; ", "use ", text::Listed(change.successors));
}

std::string_view StyleOfAction(std::string_view action) {
  if (action == "added") return ColorOf(ObjectStatus::kAdded);
  return ColorOf(action == "removed" ? ObjectStatus::kRemoved : ObjectStatus::kModified);
}

// "Entities: 65 added, 2 removed (2 of each by renaming), 11 deprecated, 40 changed"
std::string TallyLine(const SchemaChanges& changes, std::string_view item, std::string_view label) {
  std::map<std::string_view, std::size_t> counts;
  for (const SchemaChange& change : changes.changes) counts[change.action] += change.item == item;
  const std::size_t renamed = counts["renamed"];
  std::string line = Cat(label, ": ", counts["added"] + renamed, " added, ",
                         counts["removed"] + renamed, " removed");
  if (renamed > 0) Append(line, " (", renamed, " of each by renaming)");
  if (counts["modified"] > 0) Append(line, ", ", counts["modified"], " modified");
  if (counts["deprecated"] > 0) Append(line, ", ", counts["deprecated"], " deprecated");
  return line;
}

}  // namespace

TableDocument DocumentOf(const std::vector<SchemaInfo>& schemas) {
  TableDocument document{
      .title = "Built-in schemas",
      .parts = {{"Releases", {"Name", "Entities", "Types"}},
                {"Other builds", {"Name", "Entities", "Types", "In FILE_SCHEMA"}}}};
  for (const SchemaInfo& schema : schemas) {
    TableDocument::Row& row = document.parts[schema.build_of.empty() ? 0 : 1].rows.emplace_back();
    row.cells = {schema.name, Cat(schema.entities, " entities"), Cat(schema.types, " types")};
    if (!schema.build_of.empty()) row.cells.push_back(Cat("went by ", schema.build_of));
  }
  return document;
}

TableDocument DocumentOf(const SchemaDefinition& definition) {
  TableDocument document{
      Cat(definition.name, " in ", definition.schema, ": ",
          definition.deprecated ? "deprecated " : "", definition.abstract ? "abstract " : "",
          definition.underlying.empty() ? definition.kind : definition.underlying)};
  if (!definition.supertypes.empty())
    document.lines.push_back(Cat("Supertypes: ", text::Listed(definition.supertypes)));
  if (!definition.subtypes.empty())
    document.lines.push_back(Cat("Subtypes: ", text::Listed(definition.subtypes)));
  TableDocument::Part items{definition.kind == "select" ? "Members" : "Literals", {"Name"}};
  for (const std::string& item : definition.items) items.rows.push_back({{item}});
  document.parts = {std::move(items), MemberPart("Attributes", "Type", definition.attributes, true),
                    MemberPart("Inverses", "Type", definition.inverses, false),
                    MemberPart("Rules", "Digest", definition.rules, false)};
  return document;
}

TableDocument DocumentOf(const SchemaChanges& changes, bool summary) {
  TableDocument document{Cat(changes.old_schema, " -> ", changes.new_schema,
                             changes.entity.empty() ? "" : ", only ", changes.entity)};
  if (changes.changes.empty()) {
    document.lines = {"No differences."};
  } else if (changes.entity.empty() || summary) {
    document.lines = {TallyLine(changes, "entity", "Entities"),
                      TallyLine(changes, "type", "Types"),
                      TallyLine(changes, "attribute", "Attributes"),
                      TallyLine(changes, "inverse", "Inverses"),
                      TallyLine(changes, "literal", "Literals"),
                      TallyLine(changes, "member", "Select members"),
                      TallyLine(changes, "rule", "Rules")};
  }
  if (summary) return document;
  const std::vector<std::string> heads = {"Action", "Item", "Name", "Detail"};
  document.parts = {{"Entities", heads}, {"Types", heads}};
  for (const SchemaChange& change : changes.changes) {
    if (!change.owner.empty() && document.parts.back().title != change.owner)
      document.parts.push_back({change.owner, heads});
    TableDocument::Part& part = change.owner.empty()
                                    ? document.parts[change.item == "entity" ? 0 : 1]
                                    : document.parts.back();
    part.rows.push_back({{change.action, change.item, change.name, SchemaChangeDetail(change)},
                         StyleOfAction(change.action)});
  }
  for (TableDocument::Part& part : std::span(document.parts).first(2)) {
    std::stable_sort(part.rows.begin(), part.rows.end(),
                     [](const TableDocument::Row& a, const TableDocument::Row& b) {
                       return a.cells[0] < b.cells[0];
                     });
  }
  return document;
}

}  // namespace ifcrev::report
