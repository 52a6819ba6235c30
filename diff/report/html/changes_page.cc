// A change set as a page: one entry for each object, or for each split or join.

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "engine/affected.h"
#include "ifcrev/diff.h"
#include "model/value_text.h"
#include "report/html/html_document.h"
#include "report/outline/outline.h"
#include "report/regrouped.h"
#include "report/writers.h"
#include "text/list_text.h"
#include "text/printable.h"
#include "wording/change_text.h"

namespace ifcrev::report {
namespace html {
namespace {

constexpr std::size_t kSummaryWidth = 60;
// The entry of the cause has all of them.
constexpr std::size_t kMostInheritedLines = 12;

void AddNote(std::string_view text, Line& line) {
  if (!text.empty()) Append(line.note, line.note.empty() ? "" : "; ", text);
}

Line ChangeLine(const Change& change, const model::ValueText& values) {
  wording::Phrase phrase = wording::PhraseOf(change, values);
  Line line{.kind = std::string(KindName(change.kind)),
            .subject = std::move(phrase.subject),
            .note = std::move(phrase.sentence),
            .values = std::pair(std::move(phrase.old_text), std::move(phrase.new_text))};
  AddNote(phrase.measures, line);
  if (!change.file.empty()) AddNote(Cat("in ", change.file), line);
  return line;
}

Line LineWithEffects(const Change& change, const model::ValueText& values) {
  Line line = ChangeLine(change, values);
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

void AddKind(const std::string& kind, Entry& entry) {
  if (std::count(entry.kinds.begin(), entry.kinds.end(), kind) == 0) entry.kinds.push_back(kind);
}

void AddChanges(const std::vector<Change>& changes, const model::ValueText& values, Entry& entry) {
  for (const Change& change : changes) {
    entry.lines.push_back(LineWithEffects(change, values));
    AddKind(entry.lines.back().kind, entry);
    for (const ObjectRef& object : change.affects) entry.affects.push_back(object.id);
    if (change.kind == ChangeKind::kPlacement && change.movement &&
        change.movement->body_distance > Tolerance().length) {
      const double metres = change.movement->body_distance;
      entry.move = {metres, values.Of(metres, "m", /*digits=*/3)};
    }
  }
  entry.summary = ChangeSummary(changes, values);
}

// Without what happened to the object.
Entry BareEntry(const ObjectChange& change, const Page& page) {
  const ObjectRef& object = change.object;
  Entry entry{.status = static_cast<std::size_t>(change.status),
              .title = object.name.value_or("").empty() ? object.ifc_class : *object.name,
              .ifc_class = object.ifc_class,
              .id = object.id,
              .place = absl::StrJoin(change.location, " / "),
              .objects = {object.id}};
  if (const std::string_view old_id = page.old_ids.OldOf(object.id); old_id != object.id) {
    entry.facts.push_back({"Old GlobalId", std::string(old_id)});
  }
  if (!change.file.empty()) entry.facts.push_back({"File", change.file});
  if (!change.host.empty()) entry.facts.push_back({"Cut into", change.host});
  if (!change.filling.empty()) entry.facts.push_back({"Filled by", change.filling});
  return entry;
}

Entry ObjectEntry(const ObjectChange& change, const Page& page, const model::ValueText& values) {
  Entry entry = BareEntry(change, page);
  if (change.changes.empty()) {
    entry.summary = StatusName(change.status);
    entry.kinds = {entry.summary};
  } else {
    AddChanges(change.changes, values, entry);
  }
  return entry;
}

Entry RegroupedEntry(const Regrouped& group, const Page& page, const model::ValueText& values) {
  Entry entry = ObjectEntry(*group.objects.front(), page, values);
  entry.summary = group.Text();
  if (group.has_whole) entry.status = static_cast<std::size_t>(ObjectStatus::kModified);
  AddKind("regrouped", entry);
  std::vector<Line> lines = {{.kind = "regrouped", .subject = entry.summary}};
  for (const ObjectChange* part : std::span(group.objects).subspan(1)) {
    lines.push_back({.kind = std::string(StatusName(part->status)),
                     .subject = Cat(model::ObjectText(part->object), " ", part->object.id),
                     .note = absl::StrJoin(part->location, " / ")});
    AddKind(lines.back().kind, entry);
    entry.objects.push_back(part->object.id);
  }
  for (const std::string_view id : group.unlisted) {
    entry.facts.push_back({"Part that is not listed", std::string(id)});
  }
  entry.lines.insert(entry.lines.begin(), lines.begin(), lines.end());
  return entry;
}

void AddObjectEntries(const ChangeSet& changes, const model::ValueText& values, Page& page) {
  page.entries.reserve(changes.objects.size());
  absl::flat_hash_set<const ObjectChange*> told;
  for (const Regrouped& group : RegroupedIn(changes)) {
    page.entries.push_back(RegroupedEntry(group, page, values));
    for (const ObjectChange* object : group.objects) {
      if (object == group.objects.front() || object->changes.empty()) told.insert(object);
    }
  }
  for (const ObjectChange& change : changes.objects) {
    if (!told.contains(&change)) page.entries.push_back(ObjectEntry(change, page, values));
  }
}

// The lines of the causes, each worded once for all that it affects.
using CauseLines = absl::flat_hash_map<const Change*, Line>;

// Gives the causes in a few words.
std::string AddCauses(const engine::Affected& affected, const model::ValueText& values,
                      CauseLines& lines, Entry& entry) {
  std::string summary;
  std::size_t shown = 0;
  const ObjectChange* last = nullptr;
  for (const auto& [cause, change] : affected.causes) {
    if (std::exchange(last, cause) != cause) {
      Append(summary, summary.empty() ? "" : ", ", wording::CauseText(cause->object, *change));
      entry.facts.push_back(
          {"Cause", Cat(model::ObjectText(cause->object), " ", cause->object.id)});
    }
    const auto [line, is_new] = lines.try_emplace(change);
    if (is_new) {
      line->second = ChangeLine(*change, values);
      AddNote(wording::CauseText(cause->object, *change), line->second);
    }
    AddKind(line->second.kind, entry);
    if (shown == kMostInheritedLines) continue;
    entry.lines.push_back(line->second);
    ++shown;
  }
  if (const std::size_t more = affected.causes.size() - shown)
    entry.facts.push_back({"Listed with the cause", Counted(more, "more change")});
  return summary;
}

// An object with changes of its own has its causes in that entry, so that the header's count is
// that of the entries which it switches off.
void AddAffectedEntries(const ChangeSet& changes, const model::ValueText& values, Page& page) {
  const std::size_t listed = page.entries.size();
  absl::flat_hash_map<std::pair<std::string, std::string>, std::size_t> own_entries;
  for (std::size_t i = 0; i < listed; ++i) {
    const Entry& entry = page.entries[i];
    const auto file = std::ranges::find(entry.facts, "File", &LabelledText::label);
    own_entries.try_emplace({entry.id, file == entry.facts.end() ? "" : file->text}, i);
  }
  CauseLines lines;
  for (const engine::Affected& affected : engine::AffectedIn(changes)) {
    if (affected.listed.outside_filter) continue;
    const ObjectChange object = affected.AsObject();
    if (const auto own = own_entries.find({object.object.id, object.file});
        own != own_entries.end() && affected.listed.modified) {
      AddCauses(affected, values, lines, page.entries[own->second]);
      continue;
    }
    Entry entry = BareEntry(object, page);
    entry.status = page.statuses.size();
    entry.summary = AddCauses(affected, values, lines, entry);
    page.entries.push_back(std::move(entry));
  }
  if (page.entries.size() > listed || changes.summary.affected > 0)
    page.statuses.push_back({engine::kAffected, kAffectedSign, changes.summary.affected});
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
  Page page{.heading = "Model changes",
            .noun = "change",
            .place_noun = "place",
            .versions = {{"Old", changes.old_model}, {"New", changes.new_model}},
            .statuses = {status(ObjectStatus::kAdded, changes.summary.added),
                         status(ObjectStatus::kRemoved, changes.summary.removed),
                         status(ObjectStatus::kModified, changes.summary.modified)},
            // The counts in the header add up, so this one leaves out the affected.
            .unchanged = changes.summary.unchanged - changes.summary.affected,
            .verdict = VerdictOf(changes),
            .tables = {FileTable(changes), ClassTable(changes)},
            .folded_tables = {KindTable(changes), ReidentifiedTable(changes)},
            .warnings = changes.warnings,
            .old_ids = model::OldIds(changes.reidentified)};
  for (Table& table : TotalTables(changes)) page.tables.push_back(std::move(table));
  if (!changes.filter.empty()) page.notices.push_back(Cat("Limited to: ", changes.filter));
  if (const std::vector<std::string> ignored = IgnoredTexts(changes); !ignored.empty()) {
    page.footnote = Cat("Not shown: ", text::Listed(ignored), ".");
  }
  const model::ValueText values(changes.new_model.units);
  for (const Change& change : changes.model) {
    page.model_lines.push_back(LineWithEffects(change, values));
  }
  AddObjectEntries(changes, values, page);
  AddAffectedEntries(changes, values, page);
  return page;
}

}  // namespace
}  // namespace html

absl::StatusOr<std::string> WriteHtml(const ChangeSet& changes, const ReportOptions& options) {
  return html::WriteDocument(html::ChangesPage(changes), options);
}

}  // namespace ifcrev::report
