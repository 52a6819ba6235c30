#include <algorithm>

#include "base/strings.h"
#include "engine/object_finder.h"
#include "report/outline/outline_items.h"
#include "report/outline/runs.h"
#include "text/list_text.h"
#include "text/printable.h"
#include "wording/alignment_text.h"
#include "wording/change_text.h"
#include "wording/measures_text.h"

namespace ifcrev::report {
namespace {

constexpr std::size_t kSubjectWidth = 72;
constexpr std::size_t kUncut = text::kAnyWidth / 2;

bool NeedsNoSubject(const Change& change, const wording::Phrase& phrase) {
  return (change.movement && change.kind == ChangeKind::kPlacement) ||
         change.kind == ChangeKind::kFile ||
         (change.kind == ChangeKind::kSpatial && !phrase.sentence.empty());
}

std::string Prefixed(std::string_view prefix, std::string_view subject) {
  return Cat(prefix, prefix.empty() || subject.empty() ? "" : " ", subject);
}

}  // namespace

LineTable::LineTable(const ChangeSet& changes, bool unfold, std::size_t width)
    : unfold_(unfold), width_(width) {
  values_by_file_.emplace("", changes.new_model.units);
  for (const FilePair& pair : changes.files) {
    if (pair.new_model) values_by_file_.emplace(pair.new_model->name, pair.new_model->units);
  }
}

void LineTable::UseUnitsOf(std::string_view file) {
  values_ = &values_by_file_.at(values_by_file_.contains(file) ? file : "");
}

Line LineTable::ModelLine(const Change& change) {
  UseUnitsOf(change.file);
  return lines_[Add(change, change.file.empty() ? "" : Cat(text::Printable(change.file), ":"))];
}

void LineTable::WordChanges(Item& item) {
  UseUnitsOf(item.object->file);
  AddLines(item.changes, "", item);
  // An opening that moves with its filling is no news.
  std::erase_if(item.opening_changes, [&](const Change* change) {
    if (!change->movement || !change->affects.empty()) return false;
    const LineId line = Add(*change, "");
    return std::any_of(item.lines.begin(), item.lines.end(),
                       [&](const ItemLine& each) { return each.line == line; });
  });
  AddLines(item.opening_changes, "opening", item);
}

void LineTable::WordCauses(std::span<const engine::Cause> causes, Item& item) {
  UseUnitsOf(item.object->file);
  for (const auto& [cause, change] : causes) {
    const auto [known, is_new] = cause_lines_.try_emplace(change);
    if (is_new) {
      const LineId own = Add(*change, "");
      // The cause comes first, since the values are its own and not those of the affected object.
      const Line& change_line = lines_[own];
      Line line = {
          "",
          Cat(wording::CauseText(cause->object, *change), " ", text::Printable(cause->object.id)),
          {Cat(change_line.subject.empty() ? "which "
                                           : Cat("whose ", change_line.subject, " changed: "),
               change_line.detail)}};
      known->second = Intern(Cat(cause->object.id, "\r", own), std::move(line));
    }
    item.lines.push_back({known->second, {}});
  }
}

void LineTable::AddLines(std::vector<const Change*>& changes, std::string_view prefix, Item& item) {
  SortIntoRuns(changes);
  for (std::span<const Change* const> rest = changes; !rest.empty();) {
    const std::size_t length = unfold_ ? 0 : RunLength(rest);
    const auto run = rest.first(std::max<std::size_t>(length, 1));
    item.lines.push_back({length > 0 ? AddRun(run, prefix) : Add(*run.front(), prefix), run});
    rest = rest.subspan(run.size());
  }
}

LineId LineTable::Add(const Change& change, std::string_view prefix) {
  wording::Phrase phrase = wording::PhraseOf(change, *values_);
  Line line{.subject = Prefixed(prefix, NeedsNoSubject(change, phrase) ? "" : phrase.subject)};
  if (change.alignment) {
    line.notes = wording::AlignmentLines(*change.alignment, *values_);
    phrase.sentence = std::move(line.notes.front());
    line.notes.erase(line.notes.begin());
  }
  for (const std::string& rule : change.breaks) {
    line.notes.push_back(Cat("breaks the rule ", text::Printable(rule)));
  }
  std::string key =
      Cat(line.subject, "\n", wording::DetailOf(phrase, kUncut), "\n", text::Listed(line.notes));
  if (const auto known = ids_.find(key); known != ids_.end()) return known->second;
  if (!unfold_) line.subject = text::Elided(line.subject, kSubjectWidth);
  line.detail = wording::DetailOf(phrase, unfold_ ? kUncut : width_);
  return Intern(std::move(key), std::move(line));
}

LineId LineTable::AddRun(std::span<const Change* const> run, std::string_view prefix) {
  const Line whole = RunLine(run, *values_, text::kAnyWidth);
  std::string key = Cat(prefix, "\t", whole.subject, "\t", whole.detail);
  if (const auto known = ids_.find(key); known != ids_.end()) return known->second;
  Line line = RunLine(run, *values_, kListWidth);
  line.subject = text::Elided(Prefixed(prefix, line.subject), kSubjectWidth);
  return Intern(std::move(key), std::move(line));
}

LineId LineTable::Intern(std::string key, Line line) {
  lines_.push_back(std::move(line));
  values_of_line_.push_back(values_);
  ids_.insert(std::pair(std::move(key), lines_.size() - 1));
  return lines_.size() - 1;
}

Line LineTable::LineFor(LineId id, std::span<const Change* const> changes) const {
  Line line = lines_[id];
  if (changes.empty()) return line;
  Change all{.kind = changes.front()->kind};
  for (const Change* change : changes) {
    all.affects.insert(all.affects.end(), change->affects.begin(), change->affects.end());
  }
  engine::SortAffected(all);
  // The design values of an alignment belong to its line.
  if (!all.affects.empty()) {
    line.notes.insert(changes.front()->alignment ? line.notes.end() : line.notes.begin(),
                      wording::AffectsText(all));
  }
  // They are no part of what makes two lines alike, or like edits to unlike walls would not fold.
  std::string measures = wording::MeasuresText(changes, *values_of_line_[id]);
  if (!measures.empty()) line.notes.push_back(std::move(measures));
  return line;
}

std::vector<const Change*> ChangesBehind(LineId line, std::span<Item* const> items) {
  std::vector<const Change*> changes;
  for (const Item* item : items) {
    for (const ItemLine& item_line : item->lines) {
      if (item_line.line != line) continue;
      changes.insert(changes.end(), item_line.changes.begin(), item_line.changes.end());
    }
  }
  return changes;
}

}  // namespace ifcrev::report
