// A change set as a page: one entry for each object.

#include <algorithm>

#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "ifcrev/diff.h"
#include "model/value_text.h"
#include "report/html/html_document.h"
#include "report/outline/outline.h"
#include "report/writers.h"
#include "text/list_text.h"
#include "text/printable.h"
#include "wording/change_text.h"

namespace ifcrev::report {
namespace html {
namespace {

constexpr std::size_t kSummaryWidth = 60;

void AddNote(std::string_view text, Line& line) {
  if (!text.empty()) Append(line.note, line.note.empty() ? "" : "; ", text);
}

Line ChangeLine(const Change& change, const model::ValueText& values) {
  wording::Phrase phrase = wording::PhraseOf(change, values);
  Line line{.kind = std::string(KindName(change.kind)),
            .subject = std::move(phrase.subject),
            .note = std::move(phrase.sentence),
            .values = std::pair(std::move(phrase.old_text), std::move(phrase.new_text))};
  if (!change.file.empty()) AddNote(Cat("in ", change.file), line);
  AddNote(wording::AffectsText(change), line);
  for (const std::string& rule : change.breaks) AddNote(Cat("breaks ", rule), line);
  return line;
}

// A single change in full, or else what the changes are about.
std::string ChangeSummary(const std::vector<Change>& changes, const model::ValueText& values) {
  // The name of its set would leave a property's own name no room.
  const auto subject = [&](const Change& change) {
    return text::Printable(change.name.empty() ? wording::PhraseOf(change, values).subject
                                               : change.name);
  };
  if (changes.size() == 1) {
    const wording::Phrase phrase = wording::PhraseOf(changes.front(), values);
    const std::string detail = wording::DetailOf(phrase, kSummaryWidth / 2);
    return phrase.sentence.empty() ? Cat(subject(changes.front()), " ", detail) : detail;
  }
  std::vector<std::string> subjects;
  subjects.reserve(changes.size());
  for (const Change& change : changes) subjects.push_back(subject(change));
  subjects.erase(std::unique(subjects.begin(), subjects.end()), subjects.end());
  return text::Listed(subjects, kSummaryWidth);
}

void AddChanges(const std::vector<Change>& changes, const model::ValueText& values, Entry& entry) {
  for (const Change& change : changes) {
    entry.lines.push_back(ChangeLine(change, values));
    const std::string& kind = entry.lines.back().kind;
    if (std::count(entry.kinds.begin(), entry.kinds.end(), kind) == 0) entry.kinds.push_back(kind);
    for (const ObjectRef& object : change.affects) entry.affects.push_back(object.id);
    if (change.movement && change.movement->distance > Tolerance().length) {
      const double metres = change.movement->distance;
      entry.move = {metres, values.Of(metres, "m", /*digits=*/3)};
    }
  }
  entry.summary = ChangeSummary(changes, values);
}

Entry ObjectEntry(const ObjectChange& change, const Page& page, const model::ValueText& values) {
  const ObjectRef& object = change.object;
  Entry entry{.status = static_cast<std::size_t>(change.status),
              .title = object.name.value_or("").empty() ? object.ifc_class : *object.name,
              .ifc_class = object.ifc_class,
              .id = object.id,
              .place = absl::StrJoin(change.location, " / "),
              .objects = {object.id}};
  if (const auto renamed = page.old_ids.find(object.id); renamed != page.old_ids.end()) {
    entry.facts.push_back({"Old GlobalId", renamed->second});
  }
  if (!change.file.empty()) entry.facts.push_back({"File", change.file});
  if (!change.host.empty()) entry.facts.push_back({"Cut into", change.host});
  if (!change.filling.empty()) entry.facts.push_back({"Filled by", change.filling});
  if (change.changes.empty()) {
    entry.summary = StatusName(change.status);
    entry.kinds = {entry.summary};
  } else {
    AddChanges(change.changes, values, entry);
  }
  return entry;
}

Table ReidentifiedTable(const ChangeSet& changes) {
  Table table{.title = ReidentifiedText(changes),
              .heads = {"old GlobalId", "new GlobalId", "matched by"},
              .text_columns = 3};
  for (const Reidentification& pair : changes.reidentified) {
    table.rows.push_back(
        {pair.old_id, pair.new_id, Cat(pair.matched_by, pair.ambiguous ? ", ambiguous" : "")});
  }
  return table;
}

std::string VerdictOf(const ChangeSet& changes) {
  if (!changes.HasChange()) return "No changes.";
  return Cat(CountsText(changes.summary),
             changes.model.empty()
                 ? "."
                 : Cat("; ", Counted(changes.model.size(), "change"), " to the model as a whole."));
}

Page ChangesPage(const ChangeSet& changes) {
  const auto status = [](ObjectStatus name, std::int64_t count) {
    return Status{StatusName(name), SignOf(name), count};
  };
  Page page{
      .heading = "Model changes",
      .noun = "change",
      .place_noun = "place",
      .versions = {{"Old", changes.old_model}, {"New", changes.new_model}},
      .statuses = {status(ObjectStatus::kAdded, changes.summary.added),
                   status(ObjectStatus::kRemoved, changes.summary.removed),
                   status(ObjectStatus::kModified, changes.summary.modified)},
      .unchanged = changes.summary.unchanged,
      .verdict = VerdictOf(changes),
      .tables = {FileTable(changes), ClassTable(changes), TotalTable(changes, Total::By::kClass),
                 TotalTable(changes, Total::By::kMaterial)},
      .folded_tables = {KindTable(changes), ReidentifiedTable(changes)},
      .warnings = changes.warnings};
  if (!changes.filter.empty()) page.notices.push_back(Cat("Limited to: ", changes.filter));
  if (const std::vector<std::string> ignored = IgnoredTexts(changes); !ignored.empty()) {
    page.footnote = Cat("Not shown: ", text::Listed(ignored), ".");
  }
  for (const Reidentification& pair : changes.reidentified) {
    page.old_ids.emplace(pair.new_id, pair.old_id);
  }
  const model::ValueText values(changes.new_model.units);
  for (const Change& change : changes.model) {
    page.model_lines.push_back(ChangeLine(change, values));
  }
  page.entries.reserve(changes.objects.size());
  for (const ObjectChange& change : changes.objects) {
    page.entries.push_back(ObjectEntry(change, page, values));
  }
  return page;
}

}  // namespace
}  // namespace html

absl::StatusOr<std::string> WriteHtml(const ChangeSet& changes, const ReportOptions& options) {
  return html::WriteDocument(html::ChangesPage(changes), options);
}

}  // namespace ifcrev::report
