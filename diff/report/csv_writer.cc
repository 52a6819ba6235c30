#include <cmath>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/strings.h"
#include "engine/affected.h"
#include "report/regrouped.h"
#include "report/writers.h"
#include "text/encoding.h"
#include "text/printable.h"
#include "wording/change_text.h"

namespace ifcrev::report {
namespace {

// Excel holds no more in a cell, and spills the rest into a new row.
constexpr std::size_t kLongestCell = 32000;
// All that Excel keeps, less what converting units blurs.
constexpr int kCellDigits = 12;

// RFC 4180, after the byte-order mark without which Excel guesses a code page.
class CsvSheet {
 public:
  explicit CsvSheet(std::string_view heads) : out_(Cat(text::kUtf8Mark, heads, "\r\n")) {}

  CsvSheet& Text(std::string_view text) {
    std::string cell = text::Printable(text);
    if (cell.size() > kLongestCell)
      cell = Cat(text::ValidUtf8(cell.substr(0, kLongestCell)), "...");
    if (CouldBeFormula(cell)) cell.insert(0, "'");
    // Semicolons too, because they part the cells wherever the decimal sign is a comma.
    if (cell.find_first_of("\",;") != std::string::npos) {
      cell = Cat("\"", absl::StrReplaceAll(cell, {{"\"", "\"\""}}), "\"");
    }
    Append(out_, cell, ",");
    return *this;
  }

  CsvSheet& Number(double number) {
    if (!std::isfinite(number)) return Text(model::NumberText(number));
    Append(out_, model::NumberText(number, kCellDigits), ",");
    return *this;
  }

  CsvSheet& Skip(std::size_t cells) {
    out_.append(cells, ',');
    return *this;
  }

  void EndRow() { out_.replace(out_.size() - 1, 1, "\r\n"); }
  std::string Take() { return std::move(out_); }

 private:
  static bool CouldBeFormula(std::string_view cell) {
    const std::size_t first = cell.find_first_not_of(' ');
    return first != std::string_view::npos &&
           std::string_view("=+-@").find(cell[first]) != std::string_view::npos;
  }

  std::string out_;
};

constexpr std::size_t kRegroupingCells = 2;

void PutObject(std::string_view status, const ObjectChange& object, CsvSheet& sheet) {
  sheet.Text(status).Text(object.object.id).Text(object.object.ifc_class);
  sheet.Text(object.object.name.value_or("")).Text(absl::StrJoin(object.location, " / "));
}

// A number or a text goes in bare, so that a spreadsheet can sort and sum it.
void PutValue(const Value& value, const std::string& worded, const DisplayUnit& unit,
              CsvSheet& sheet) {
  if (const double* real = value.real()) {
    sheet.Number((*real - unit.offset) / unit.factor);
  } else if (const std::int64_t* integer = value.integer()) {
    sheet.Number((static_cast<double>(*integer) - unit.offset) / unit.factor);
  } else if (const std::string* text = value.text()) {
    sheet.Text(*text);
  } else {
    sheet.Text(value.is_null() ? "" : worded);
  }
}

void PutChange(const Change& change, const model::ValueText& values, CsvSheet& sheet) {
  const wording::Phrase phrase = wording::PhraseOf(change, values);
  const DisplayUnit unit = values.UnitFor(change.unit);
  sheet.Text(KindName(change.kind)).Text(change.set);
  sheet.Text(change.set.empty() || !change.path.empty() ? phrase.subject : change.name);
  PutValue(change.old_value, phrase.old_text, unit, sheet);
  PutValue(change.new_value, phrase.new_text, unit, sheet);
  const bool has_both = !phrase.sentence.empty() && !phrase.measures.empty();
  sheet.Text(unit.symbol).Text(Cat(phrase.sentence, has_both ? "; " : "", phrase.measures));
}

void PutAffected(const ChangeSet& changes, const model::ValueText& values, CsvSheet& sheet) {
  for (const engine::Affected& affected : engine::AffectedIn(changes)) {
    if (affected.listed.outside_filter) continue;
    const ObjectChange object = affected.AsObject();
    for (const auto& [cause, change] : affected.causes) {
      PutObject(engine::kAffected, object, sheet);
      PutChange(*change, values, sheet);
      sheet.Skip(1).Text(object.file).Text(model::ObjectText(cause->object));
      sheet.Text(cause->object.id).Skip(kRegroupingCells).EndRow();
    }
  }
}

std::string ChangeSheet(const ChangeSet& changes, const model::ValueText& values) {
  constexpr std::size_t kChangeCells = 8;
  constexpr std::size_t kCauseCells = 2;
  CsvSheet sheet(
      "status,id,class,name,location,kind,set,subject,old,new,unit,description,affects,file,"
      "cause,cause_id,regrouped,regrouped_id");
  absl::flat_hash_map<const ObjectChange*, const Regrouping*> groups;
  for (const Regrouped& group : RegroupedIn(changes)) {
    for (const ObjectChange* object : group.objects) groups.emplace(object, group.ids);
  }
  const auto end_row = [&](const ObjectChange& object) {
    sheet.Text(object.file).Skip(kCauseCells);
    if (const auto group = groups.find(&object); group != groups.end()) {
      sheet.Text(RegroupingText(*group->second)).Text(WholeOf(*group->second)).EndRow();
    } else {
      sheet.Skip(kRegroupingCells).EndRow();
    }
  };
  for (const Change& change : changes.model) {
    PutChange(change, values, sheet.Text("model").Skip(4));
    sheet.Text(wording::AffectsText(change)).Text(change.file);
    sheet.Skip(kCauseCells + kRegroupingCells).EndRow();
  }
  for (const ObjectChange& object : changes.objects) {
    if (object.changes.empty()) {
      PutObject(StatusName(object.status), object, sheet);
      sheet.Skip(kChangeCells);
      end_row(object);
    }
    for (const Change& change : object.changes) {
      PutObject(StatusName(object.status), object, sheet);
      PutChange(change, values, sheet);
      sheet.Text(wording::AffectsText(change));
      end_row(object);
    }
  }
  PutAffected(changes, values, sheet);
  return sheet.Take();
}

std::string TotalSheet(const ChangeSet& changes, const model::ValueText& values) {
  CsvSheet sheet(
      "by,group,quantity,unit,old,new,difference,added,removed,edited,source,unmeasured");
  for (const Total& total : changes.totals) {
    const DisplayUnit unit = values.UnitFor(total.unit);
    sheet.Text(total.by == Total::By::kClass ? "class" : "material").Text(total.group);
    sheet.Text(total.quantity.empty() ? "count" : total.quantity).Text(unit.symbol);
    for (const double number :
         {total.old_total, total.new_total, total.added - total.removed + total.edited, total.added,
          -total.removed, total.edited}) {
      sheet.Number(number / unit.factor);
    }
    sheet.Text(total.measured ? "measured" : "stated");
    sheet.Text(total.measured ? Cat(total.unmeasured) : "").EndRow();
  }
  return sheet.Take();
}

}  // namespace

absl::StatusOr<std::string> WriteCsv(const ChangeSet& changes, const ReportOptions& options) {
  const model::ValueText values(changes.new_model.units);
  return options.summary ? TotalSheet(changes, values) : ChangeSheet(changes, values);
}

}  // namespace ifcrev::report
