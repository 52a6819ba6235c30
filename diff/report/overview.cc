#include "report/overview.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "base/strings.h"
#include "engine/status_counts.h"
#include "model/value_text.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

// `before` and `after` stand around the count and its noun.
struct ReasonWording {
  std::string_view reason;
  std::string_view before;
  std::string_view noun;
  std::string_view after;
};

// In the order in which they are told: first what the user chose to hide.
constexpr auto kReasonWordings = std::to_array<ReasonWording>({
    {"filter", "", "change", " outside the filter"},
    {"configuration", "", "difference", " that the configuration ignores"},
    {"owner-history", "owner history on ", "object", ""},
    {"tolerance", "", "difference", " within tolerance"},
    {"units", "", "value", " equal in other units"},
    {"same-shape", "", "shape", " written another way"},
    {"remeshed", "", "shape", " remeshed"},
    {"same-position", "", "position", " written another way"},
    {"same-value", "", "value", " written another way"},
    {"same-alignment", "", "object", " on an alignment written another way"},
    {"follows-alignment", "", "segment", " that went with a changed alignment"},
    {"follows-shape", "", "connection", " that followed a changed shape"},
    {"same-effective-value", "", "value", " that an object has or inherits as before"},
    {"duplicate-type", "", "swap", " of equal types"},
    {"value-type", "", "value", " with another data type"},
    {"schema-encoding", "", "value", " that the new schema spells differently"},
    {"schema-only", "material labels that only one schema holds, on ", "object", ""},
    {"bookkeeping-ids", "", "bookkeeping GlobalId", ""},
    {"relationship-names", "", "relationship name", ""},
    {"unused-instances", "", "unused instance", ""},
    {"header", "", "header field", ""},
});

std::string ModelText(const ModelInfo& info) {
  return text::Printable(info.schema.empty() ? info.name : Cat(info.name, " (", info.schema, ")"));
}

std::vector<std::string> CountCells(std::string name, const Summary& summary) {
  return {std::move(name), Cat(summary.added), Cat(summary.removed), Cat(summary.modified)};
}

std::string FileText(const FilePair& pair) {
  if (!pair.old_model) return Cat(pair.new_model ? pair.new_model->name : "", " (new)");
  if (!pair.new_model) return Cat(pair.old_model->name, " (gone)");
  if (pair.old_model->name == pair.new_model->name) return pair.new_model->name;
  return Cat(pair.old_model->name, " -> ", pair.new_model->name);
}

std::vector<std::string> TotalCells(const Total& total, const model::ValueText& values) {
  const DisplayUnit unit = values.UnitFor(total.unit);
  const double difference = total.new_total - total.old_total;
  // Enough digits for the difference to show in the totals.
  const double ratio = std::abs(total.new_total / difference);
  const int digits = std::isnormal(ratio) ? std::clamp<int>(std::log10(ratio) + 2, 5, 12) : 5;
  const auto amount = [&](double number) {
    return model::NumberText(number / unit.factor, digits);
  };
  const auto step = [&](double number) {
    return Cat(number > 0 ? "+" : "", model::NumberText(number / unit.factor, 4));
  };
  return {text::Printable(total.group),
          total.quantity.empty() ? "count" : text::Printable(total.quantity),
          text::Printable(unit.symbol),
          amount(total.old_total),
          amount(total.new_total),
          step(difference),
          step(total.added),
          step(-total.removed),
          step(total.edited)};
}

Table TotalTable(const ChangeSet& changes, Total::By by, bool measured) {
  const std::string group = by == Total::By::kClass ? "class" : "material";
  Table table{.title = measured ? Cat("Measured volumes by ", group,
                                      ", of changed elements that state none")
                                : Cat("Quantities by ", group),
              .heads = {group, "quantity", "unit", "old", "new", "difference", "added", "removed",
                        "edited"},
              .text_columns = 3};
  if (measured) table.heads.emplace_back("not measured");
  const model::ValueText values(changes.new_model.units);
  for (const Total& total : changes.totals) {
    if (total.by != by || total.measured != measured) continue;
    if (!measured && total.added == 0 && total.removed == 0 && total.edited == 0) continue;
    table.rows.push_back(TotalCells(total, values));
    if (measured) table.rows.back().push_back(Cat(total.unmeasured));
  }
  return table;
}

}  // namespace

std::string VersionsText(const ChangeSet& changes) {
  return Cat(ModelText(changes.old_model), " -> ", ModelText(changes.new_model));
}

std::string CountsText(const Summary& summary) {
  return Cat(summary.added, " added, ", summary.removed, " removed, ", summary.modified,
             " modified, ", summary.unchanged, " unchanged",
             summary.affected > 0 ? Cat(" (", summary.affected, " of them affected)") : "");
}

std::string ReidentifiedText(const ChangeSet& changes) {
  if (changes.reidentified.empty()) return "";
  std::vector<std::string> evidence;
  std::size_t ambiguous = 0;
  for (const Reidentification& pair : changes.reidentified) {
    evidence.push_back(Cat("by ", text::Printable(pair.matched_by)));
    ambiguous += pair.ambiguous;
  }
  const std::string first = evidence.front();
  const std::vector<std::string> tallies = text::Tallied(std::move(evidence));
  return Cat(Counted(changes.reidentified.size(), "object has", "objects have"),
             " a new GlobalId, matched ", tallies.size() == 1 ? first : text::Listed(tallies),
             ambiguous > 0 ? Cat("; ", ambiguous, " among look-alikes") : "");
}

std::vector<std::string> IgnoredTexts(const ChangeSet& changes) {
  std::map<std::string, std::int64_t> rest = changes.ignored;
  std::erase_if(rest, [](const auto& pair) { return pair.second == 0; });
  std::vector<std::string> texts;
  for (const ReasonWording& wording : kReasonWordings) {
    if (const auto count = rest.extract(std::string(wording.reason))) {
      texts.push_back(Cat(wording.before, Counted(count.mapped(), wording.noun), wording.after));
      if (wording.reason == "remeshed" && changes.remeshed_gap > 0) {
        const model::ValueText values(changes.new_model.units);
        Append(texts.back(), " (gaps up to ", values.Of(changes.remeshed_gap, "m", 2), ")");
      }
    }
  }
  for (const auto& [reason, count] : rest) {
    texts.push_back(Cat(Counted(count, "difference"), " (", text::Printable(reason), ")"));
  }
  return texts;
}

Table FileTable(const ChangeSet& changes) {
  Table table{.title = "Files", .heads = {"file", "added", "removed", "modified", "unchanged"}};
  const bool with_affected = changes.summary.affected > 0;
  if (with_affected) table.heads.emplace_back("affected");
  for (const FilePair& pair : changes.files) {
    table.rows.push_back(CountCells(text::Printable(FileText(pair)), pair.summary));
    table.rows.back().push_back(Cat(pair.summary.unchanged));
    if (with_affected) table.rows.back().push_back(Cat(pair.summary.affected));
  }
  return table;
}

Table ClassTable(const ChangeSet& changes) {
  std::map<std::string_view, Summary> classes;
  for (const ObjectChange& object : changes.objects) {
    engine::Count(object.status, classes[object.object.ifc_class]);
  }
  for (const AffectedObject& affected : changes.affected) {
    if (!affected.modified) ++classes[affected.object.ifc_class].affected;
  }
  Table table{.title = "Objects by class", .heads = {"class", "added", "removed", "modified"}};
  const bool with_affected = changes.summary.affected > 0;
  if (with_affected) table.heads.emplace_back("affected");
  for (const auto& [name, summary] : classes) {
    table.rows.push_back(CountCells(text::Printable(name), summary));
    if (with_affected) table.rows.back().push_back(Cat(summary.affected));
  }
  return table;
}

Table KindTable(const ChangeSet& changes) {
  struct Counts {
    std::size_t changes = 0;
    std::size_t objects = 0;
    const ObjectChange* last = nullptr;
  };
  std::map<ChangeKind, Counts> kinds;
  for (const ObjectChange& object : changes.objects) {
    for (const Change& change : object.changes) {
      Counts& counts = kinds[change.kind];
      ++counts.changes;
      counts.objects += std::exchange(counts.last, &object) != &object;
    }
  }
  Table table{.title = "Changes by kind", .heads = {"kind", "changes", "objects"}};
  for (const auto& [kind, counts] : kinds) {
    table.rows.push_back({std::string(KindName(kind)), Cat(counts.changes), Cat(counts.objects)});
  }
  return table;
}

std::vector<Table> TotalTables(const ChangeSet& changes) {
  return {TotalTable(changes, Total::By::kClass, false),
          TotalTable(changes, Total::By::kMaterial, false),
          TotalTable(changes, Total::By::kClass, true),
          TotalTable(changes, Total::By::kMaterial, true)};
}

}  // namespace ifcrev::report
