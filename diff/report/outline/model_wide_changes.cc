// Finds what happened all over the model, so that it is said once and not in every place.
#include <algorithm>
#include <map>
#include <optional>

#include "absl/container/flat_hash_set.h"
#include "base/strings.h"
#include "report/outline/outline_items.h"
#include "report/outline/runs.h"
#include "text/list_text.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

// A line is model-wide if this many objects have it, and it would be printed this many times.
constexpr std::size_t kLeastModelWideObjects = 10;
constexpr std::size_t kLeastModelWideEntries = 4;

using ItemList = std::vector<Item*>;

class ClassSizes {
 public:
  explicit ClassSizes(const ChangeSet& changes) {
    for (const Total& total : changes.totals) {
      if (total.by == Total::By::kClass && total.quantity.empty()) counts_[total.group] = &total;
    }
  }

  // Whether so many are all the objects of the class that both versions have.
  bool AreAllKept(std::string_view ifc_class, std::size_t count) const {
    const auto found = counts_.find(ifc_class);
    return found != counts_.end() && found->second->new_total - found->second->added == count;
  }

  // "all 57 IfcWall, 3 x IfcDoor"
  std::string TitleOf(const ItemList& sharing) const {
    std::map<std::string_view, std::size_t> counts;
    for (const Item* item : sharing) ++counts[item->object->object.ifc_class];
    std::vector<std::pair<std::string_view, std::size_t>> sorted(counts.begin(), counts.end());
    std::stable_sort(sorted.begin(), sorted.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    std::vector<std::string> parts;
    for (const auto& [ifc_class, count] : sorted) {
      const auto found = counts_.find(ifc_class);
      const bool all = count > 1 && found != counts_.end() && found->second->new_total == count;
      parts.push_back(Cat(all ? "all " : "", count, all ? " " : " x ", text::Printable(ifc_class)));
    }
    constexpr std::size_t kWidth = 80;
    const std::string listed = text::Listed(parts, kWidth);
    if (listed == text::Listed(parts)) return listed;
    return Cat(sharing.size(), " objects: ", listed, " classes");
  }

 private:
  absl::flat_hash_map<std::string_view, const Total*> counts_;
};

// Lines that the same items have share an entry.
class EntryCollector {
 public:
  explicit EntryCollector(const ClassSizes& sizes) : sizes_(sizes) {}

  void Add(const ItemList& sharing, Line line) {
    const auto [place, is_new] = positions_.try_emplace(sharing, entries_.size());
    if (is_new) {
      Entry& entry = entries_.emplace_back(Entry{.title = sizes_.TitleOf(sharing)});
      for (const Item* item : sharing) entry.objects.push_back(item->object);
    }
    entries_[place->second].lines.push_back(std::move(line));
  }

  std::vector<Entry> Take() {
    std::stable_sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
      return a.objects.size() > b.objects.size();
    });
    return std::move(entries_);
  }

 private:
  const ClassSizes& sizes_;
  absl::flat_hash_map<ItemList, std::size_t> positions_;
  std::vector<Entry> entries_;
};

// A set, and whether its members were gained or lost.
using SetChange = std::pair<std::string_view, bool>;

std::optional<SetChange> SetChangeOf(const Change& change) {
  if (!IsMemberGainedOrLost(change)) return std::nullopt;
  return SetChange(change.set, change.old_value.is_null());
}

// The properties that some items gained or lost, each with its value if all agree on it.
class PropertyNames {
 public:
  void Add(const Change& change) {
    PropertyTally& member = members_.try_emplace(change.name, PropertyTally{&change}).first->second;
    member.agreed &= change.new_value == member.first->new_value;
    ++member.count;
    for (const ObjectRef& object : change.affects) affected_.insert(object.id);
  }

  Line LineFor(const SetChange& set_change, std::size_t objects,
               const model::ValueText& values) const {
    std::vector<std::string> texts;
    for (const auto& [name, member] : members_) {
      std::string& text = texts.emplace_back(text::Printable(name));
      if (set_change.second && member.agreed) {
        Append(text, " = ", values.Of(member.first->new_value, member.first->unit));
      }
      if (member.count < objects) Append(text, " (on ", member.count, ")");
    }
    Line line{text::Printable(set_change.first),
              Cat(set_change.second ? "gains " : "loses ", text::Listed(texts, kListWidth))};
    if (!affected_.empty()) line.notes.push_back("affects " + Counted(affected_.size(), "object"));
    return line;
  }

 private:
  struct PropertyTally {
    const Change* first;
    bool agreed = true;
    std::size_t count = 0;
  };
  std::map<std::string_view, PropertyTally> members_;
  absl::flat_hash_set<std::string_view> affected_;
};

std::map<SetChange, ItemList> ItemsOfWholeClasses(const ClassSizes& sizes,
                                                  std::vector<Item>& items) {
  std::map<SetChange, std::map<std::string_view, ItemList>> by_class;
  for (Item& item : items) {
    for (const Change* change : item.changes) {
      const std::optional<SetChange> set_change = SetChangeOf(*change);
      if (!set_change) continue;
      ItemList& sharing = by_class[*set_change][item.object->object.ifc_class];
      if (sharing.empty() || sharing.back() != &item) sharing.push_back(&item);
    }
  }
  std::map<SetChange, ItemList> sharing_items;
  for (const auto& [set_change, classes] : by_class) {
    ItemList all;
    bool has_several = false;
    for (const auto& [ifc_class, sharing] : classes) {
      if (!sizes.AreAllKept(ifc_class, sharing.size()) && sharing.size() < kLeastModelWideObjects) {
        continue;
      }
      all.insert(all.end(), sharing.begin(), sharing.end());
      has_several |= sharing.size() > 1;
    }
    if (has_several) sharing_items.emplace(set_change, std::move(all));
  }
  return sharing_items;
}

}  // namespace

std::vector<Entry> TakeSetsOfWholeClasses(const ChangeSet& changes, std::vector<Item>& items) {
  const model::ValueText values(changes.new_model.units);
  const ClassSizes sizes(changes);
  EntryCollector entries(sizes);
  for (const auto& pair : ItemsOfWholeClasses(sizes, items)) {
    PropertyNames members;
    for (Item* item : pair.second) {
      const auto taken = [&](const Change* change) { return SetChangeOf(*change) == pair.first; };
      for (const Change* change : item->changes) {
        if (taken(change)) members.Add(*change);
      }
      std::erase_if(item->changes, taken);
    }
    entries.Add(pair.second, members.LineFor(pair.first, pair.second.size(), values));
  }
  return entries.Take();
}

std::vector<Entry> TakeModelWideLines(const ChangeSet& changes, const LineTable& table,
                                      std::vector<Item>& items) {
  std::vector<ItemList> sharing_items(table.size());
  for (Item& item : items) {
    for (const ItemLine& item_line : item.lines) {
      ItemList& sharing = sharing_items[item_line.line];
      if (sharing.empty() || sharing.back() != &item) sharing.push_back(&item);
    }
  }
  const auto is_scattered = [](const ItemList& sharing) {
    std::vector<const Item*> unlike;
    for (const Item* item : sharing) {
      const auto alike = [&](const Item* other) { return FoldsWith(*item, *other); };
      if (std::none_of(unlike.begin(), unlike.end(), alike)) unlike.push_back(item);
      if (unlike.size() == kLeastModelWideEntries) return true;
    }
    return false;
  };
  const ClassSizes sizes(changes);
  EntryCollector entries(sizes);
  std::vector<bool> taken(table.size());
  for (LineId line = 0; line < table.size(); ++line) {
    const ItemList& sharing = sharing_items[line];
    taken[line] = sharing.size() >= kLeastModelWideObjects && is_scattered(sharing);
    if (taken[line]) entries.Add(sharing, table.LineFor(line, ChangesBehind(line, sharing)));
  }
  for (Item& item : items) {
    std::erase_if(item.lines, [&](const ItemLine& each) { return taken[each.line]; });
  }
  return entries.Take();
}

}  // namespace ifcrev::report
