#include "report/outline/outline.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <tuple>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "base/strings.h"
#include "report/outline/outline_items.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

constexpr std::size_t kNameWidth = 56;
constexpr std::size_t kValueWidth = 48;
constexpr std::size_t kModelValueWidth = 110;
// Fewer added, removed or affected objects than this keep a line each, and so their GlobalIds.
constexpr std::size_t kLeastFoldedWithoutLines = 4;

// Sorts as people do: "Level 2" before "Level 10".
std::string NaturalKey(std::string_view text) {
  std::string key;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (absl::ascii_isdigit(text[i]) && (i == 0 || !absl::ascii_isdigit(text[i - 1]))) {
      const auto rest = text.substr(i);
      const auto digits = std::find_if_not(rest.begin(), rest.end(), absl::ascii_isdigit);
      key.append(std::max<std::ptrdiff_t>(0, 12 - (digits - rest.begin())), '0');
    }
    key += absl::ascii_tolower(text[i]);
  }
  return key;
}

bool IsTypeObject(const ObjectRef& object) {
  return object.ifc_class.ends_with("Type") || object.ifc_class.ends_with("Style") ||
         object.ifc_class.starts_with("IfcType");
}

// The key by which the object's section is sorted, and its title.
std::pair<std::string, std::string> PlaceOf(const ObjectChange& object) {
  std::string key = NaturalKey(object.file);
  std::string path;
  if (object.location.empty()) {
    const bool is_type = IsTypeObject(object.object);
    key += is_type ? '\3' : '\1';
    path = is_type ? "Types" : "Project";
  }
  for (const std::string& place : object.location) {
    Append(key, "\2", NaturalKey(place));
    Append(path, path.empty() ? "" : " / ", place.empty() ? "(no name)" : text::Printable(place));
  }
  return {key, object.file.empty() ? path : Cat(text::Printable(object.file), ": ", path)};
}

std::string NameText(const ObjectRef& object, std::size_t width) {
  if (!object.name || object.name->empty()) return "";
  return Cat("\"", text::Elided(text::Printable(*object.name), width), "\"");
}

// Revit ends each name with the element's number, which hides that the names are the same.
std::string_view WithoutSerialNumber(std::string_view name) {
  const std::size_t colon = name.find_last_not_of("0123456789");
  const bool has_one = colon != std::string_view::npos && colon > 0 && name[colon] == ':';
  return has_one ? name.substr(0, colon) : name;
}

std::string NamesOf(std::span<Item* const> items) {
  absl::flat_hash_set<std::string_view> seen;
  std::vector<std::string> names;
  for (const Item* item : items) {
    const std::optional<std::string>& name = item->object->object.name;
    if (!name || name->empty()) continue;
    const std::string_view stem = WithoutSerialNumber(*name);
    if (!seen.insert(stem).second) continue;
    const std::string shown = Cat(stem, stem.size() < name->size() ? ":*" : "");
    names.push_back(NameText({.name = shown}, kNameWidth));
  }
  return text::Listed(names, kNameWidth + 2);
}

std::string TitleOf(std::span<Item* const> items, bool unfold) {
  const ObjectChange& first = *items.front()->object;
  const bool several = items.size() > 1;
  std::string title =
      Cat(several ? Cat(items.size(), " x ") : "", text::Printable(first.object.ifc_class));
  const std::string names =
      several ? NamesOf(items) : NameText(first.object, unfold ? text::kAnyWidth : kNameWidth);
  if (!names.empty()) Append(title, " ", names);
  std::size_t openings = 0;
  for (const Item* item : items) openings += item->openings.size();
  if (openings > 0 && first.status != ObjectStatus::kModified) {
    Append(title, ", with ", Counted(openings, "opening"));
  }
  return title;
}

// Neighbouring lines that affect the same say so once, after the last of them.
void ShareNotes(std::vector<Line>& lines) {
  constexpr std::string_view kVerb = "affects ";
  const auto note_of = [&](const Line& line) {
    const bool has_one = !line.notes.empty() && line.notes.front().starts_with(kVerb);
    return has_one ? line.notes.front() : "";
  };
  for (std::size_t i = 0, count = 1; i < lines.size(); ++i, ++count) {
    const std::string note = note_of(lines[i]);
    if (!note.empty() && i + 1 < lines.size() && note == note_of(lines[i + 1])) {
      lines[i].notes.erase(lines[i].notes.begin());
      continue;
    }
    if (count > 1)
      lines[i].notes.front() = Cat("these ", count, " affect ", note.substr(kVerb.size()));
    count = 0;
  }
}

Entry EntryOf(std::span<Item* const> items, const LineTable& table, bool unfold) {
  const Item& first = *items.front();
  Entry entry{
      .status = first.object->status, .title = TitleOf(items, unfold), .affected = first.affected};
  if (items.size() == 1) entry.id = text::Printable(first.object->object.id);
  for (std::size_t i = 0; i < first.lines.size(); ++i) {
    std::vector<const Change*> changes;
    for (const Item* item : items) {
      const std::span<const Change* const> own = item->lines[i].changes;
      changes.insert(changes.end(), own.begin(), own.end());
    }
    entry.lines.push_back(table.LineFor(first.lines[i].line, changes));
  }
  for (const Item* item : items) {
    entry.objects.push_back(item->object);
    entry.objects.insert(entry.objects.end(), item->openings.begin(), item->openings.end());
  }
  return entry;
}

void SortForReading(std::vector<Item*>& items) {
  using Rank = std::tuple<bool, ObjectStatus, std::string_view, std::string>;
  std::vector<std::pair<Rank, Item*>> ranked;
  ranked.reserve(items.size());
  for (Item* item : items) {
    const ObjectRef& object = item->object->object;
    ranked.emplace_back(Rank(item->affected, item->object->status, object.ifc_class,
                             NaturalKey(object.name.value_or(""))),
                        item);
  }
  // Items lie in one array in the order of their GlobalIds, which so breaks the ties.
  std::sort(ranked.begin(), ranked.end());
  for (std::size_t i = 0; i < items.size(); ++i) items[i] = ranked[i].second;
}

std::vector<Entry> EntriesOf(std::vector<Item*> items, const LineTable& table, bool unfold) {
  SortForReading(items);
  using Signature = std::tuple<ObjectStatus, std::string_view, std::vector<LineId>>;
  absl::flat_hash_map<Signature, std::size_t> positions;
  std::vector<std::vector<Item*>> groups;
  for (Item* item : items) {
    Signature signature(item->object->status, item->object->object.ifc_class, {});
    for (const ItemLine& each : item->lines) std::get<2>(signature).push_back(each.line);
    const auto [place, is_new] = positions.try_emplace(std::move(signature), groups.size());
    (is_new || unfold ? groups.emplace_back() : groups[place->second]).push_back(item);
  }
  std::vector<Entry> entries;
  for (const std::vector<Item*>& group : groups) {
    if ((!group.front()->lines.empty() && !group.front()->affected) ||
        group.size() >= kLeastFoldedWithoutLines) {
      entries.push_back(EntryOf(group, table, unfold));
    } else {
      for (Item* const& item : group) entries.push_back(EntryOf({&item, 1}, table, unfold));
    }
  }
  return entries;
}

std::vector<Item> ItemForEachObject(const ChangeSet& changes) {
  std::vector<Item> items;
  items.reserve(changes.objects.size());
  for (const ObjectChange& object : changes.objects) {
    Item& item = items.emplace_back(Item{.object = &object});
    for (const Change& change : object.changes) item.changes.push_back(&change);
  }
  return items;
}

void AddAffectedItems(const ChangeSet& changes, LineTable& table, std::vector<Item>& items,
                      Outline& outline) {
  for (const engine::Affected& affected : engine::AffectedIn(changes)) {
    if (affected.listed.outside_filter) continue;
    outline.affected.push_back(std::make_unique<ObjectChange>(affected.AsObject()));
    items.push_back({.object = outline.affected.back().get(), .affected = true});
    table.WordCauses(affected.causes, items.back());
  }
}

}  // namespace

std::string_view Entry::StatusText() const {
  return affected ? engine::kAffected : StatusName(status);
}

std::string_view Entry::Sign() const { return affected ? kAffectedSign : SignOf(status); }

bool FoldsWith(const Item& a, const Item& b) {
  return a.object->object.ifc_class == b.object->object.ifc_class &&
         a.object->location == b.object->location && a.object->file == b.object->file &&
         std::equal(a.lines.begin(), a.lines.end(), b.lines.begin(), b.lines.end(),
                    [](auto& x, auto& y) { return x.line == y.line; });
}

std::vector<Line> ModelLines(const ChangeSet& changes, bool unfold) {
  LineTable table(changes, unfold, kModelValueWidth);
  std::vector<Line> lines;
  lines.reserve(changes.model.size());
  for (const Change& change : changes.model) lines.push_back(table.ModelLine(change));
  return lines;
}

Outline OutlineOf(const ChangeSet& changes, bool unfold) {
  LineTable table(changes, unfold, kValueWidth);
  std::vector<Item> items = ItemForEachObject(changes);
  std::vector<Entry> model_wide;
  if (!unfold) {
    model_wide = TakeSetsOfWholeClasses(changes, items);
    FoldOpenings(items);
  }
  for (Item& item : items) table.WordChanges(item);
  if (!unfold) {
    std::vector<Entry> more = TakeModelWideLines(changes, table, items);
    std::move(more.begin(), more.end(), std::back_inserter(model_wide));
  }

  Outline outline{.model = ModelLines(changes, unfold)};
  if (unfold || !changes.filter.empty()) AddAffectedItems(changes, table, items, outline);

  struct Place {
    std::vector<Entry> entries;
    std::vector<Item*> items;
  };
  std::map<std::pair<std::string, std::string>, Place> places;
  const auto entry_of = [&](Item* item) { return EntryOf({&item, 1}, table, unfold); };
  for (Entry& entry : TakeRegrouped(changes, unfold, items, entry_of)) {
    Place& place = places[PlaceOf(*entry.objects.front())];
    place.entries.push_back(std::move(entry));
  }
  for (Item& item : items) {
    const bool all_said = item.lines.empty() && !item.object->changes.empty();
    if (!all_said && !item.regrouped) places[PlaceOf(*item.object)].items.push_back(&item);
  }
  if (!model_wide.empty()) outline.sections.push_back({"Across the model", std::move(model_wide)});
  for (auto& [name, place] : places) {
    std::vector<Entry> others = EntriesOf(std::move(place.items), table, unfold);
    std::move(others.begin(), others.end(), std::back_inserter(place.entries));
    outline.sections.push_back({name.second, std::move(place.entries)});
  }
  for (Section& section : outline.sections) {
    for (Entry& entry : section.entries) ShareNotes(entry.lines);
  }
  return outline;
}

std::string_view SignOf(ObjectStatus status) {
  if (status == ObjectStatus::kAdded) return "+";
  return status == ObjectStatus::kRemoved ? "-" : "~";
}

}  // namespace ifcrev::report
