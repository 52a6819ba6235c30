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

// A line is widespread if this many objects have it, and it would be printed this many times.
constexpr std::size_t kLeastWidespreadObjects = 10;
constexpr std::size_t kLeastWidespreadEntries = 4;

using Audience = std::vector<Item*>;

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
  std::string TitleOf(const Audience& audience) const {
    std::map<std::string_view, std::size_t> counts;
    for (const Item* item : audience) ++counts[item->object->object.ifc_class];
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
    return Cat(audience.size(), " objects: ", listed, " classes");
  }

 private:
  absl::flat_hash_map<std::string_view, const Total*> counts_;
};

// Lines with the same audience share an entry.
class EntryCollector {
 public:
  explicit EntryCollector(const ClassSizes& sizes) : sizes_(sizes) {}

  void Add(const Audience& audience, Line line) {
    const auto [place, is_new] = positions_.try_emplace(audience, entries_.size());
    if (is_new) {
      Entry& entry = entries_.emplace_back(Entry{.title = sizes_.TitleOf(audience)});
      for (const Item* item : audience) entry.objects.push_back(item->object);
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
  absl::flat_hash_map<Audience, std::size_t> positions_;
  std::vector<Entry> entries_;
};

// A set, and whether its members were gained or lost.
using SetEvent = std::pair<std::string_view, bool>;

std::optional<SetEvent> EventOf(const Change& change) {
  if (!IsMemberGainedOrLost(change)) return std::nullopt;
  return SetEvent(change.set, change.old_value.is_null());
}

// The members that the audience gained or lost, each with its value if all agree on it.
class MemberNames {
 public:
  void Add(const Change& change) {
    Member& member = members_.try_emplace(change.name, Member{&change}).first->second;
    member.agreed &= change.new_value == member.first->new_value;
    ++member.count;
    for (const ObjectRef& object : change.affects) affected_.insert(object.id);
  }

  Line LineFor(const SetEvent& event, std::size_t objects, const model::ValueText& values) const {
    std::vector<std::string> texts;
    for (const auto& [name, member] : members_) {
      std::string& text = texts.emplace_back(text::Printable(name));
      if (event.second && member.agreed) {
        Append(text, " = ", values.Of(member.first->new_value, member.first->unit));
      }
      if (member.count < objects) Append(text, " (on ", member.count, ")");
    }
    Line line{text::Printable(event.first),
              Cat(event.second ? "gains " : "loses ", text::Listed(texts, kListWidth))};
    if (!affected_.empty()) line.notes.push_back("affects " + Counted(affected_.size(), "object"));
    return line;
  }

 private:
  struct Member {
    const Change* first;
    bool agreed = true;
    std::size_t count = 0;
  };
  std::map<std::string_view, Member> members_;
  absl::flat_hash_set<std::string_view> affected_;
};

std::map<SetEvent, Audience> AudiencesOfWholeClasses(const ClassSizes& sizes,
                                                     std::vector<Item>& items) {
  std::map<SetEvent, std::map<std::string_view, Audience>> by_class;
  for (Item& item : items) {
    for (const Change* change : item.changes) {
      const std::optional<SetEvent> event = EventOf(*change);
      if (!event) continue;
      Audience& audience = by_class[*event][item.object->object.ifc_class];
      if (audience.empty() || audience.back() != &item) audience.push_back(&item);
    }
  }
  std::map<SetEvent, Audience> audiences;
  for (const auto& [event, classes] : by_class) {
    Audience all;
    bool has_several = false;
    for (const auto& [ifc_class, audience] : classes) {
      if (!sizes.AreAllKept(ifc_class, audience.size()) &&
          audience.size() < kLeastWidespreadObjects) {
        continue;
      }
      all.insert(all.end(), audience.begin(), audience.end());
      has_several |= audience.size() > 1;
    }
    if (has_several) audiences.emplace(event, std::move(all));
  }
  return audiences;
}

}  // namespace

std::vector<Entry> TakeSetsOfWholeClasses(const ChangeSet& changes, std::vector<Item>& items) {
  const model::ValueText values(changes.new_model.units);
  const ClassSizes sizes(changes);
  EntryCollector entries(sizes);
  for (const auto& pair : AudiencesOfWholeClasses(sizes, items)) {
    MemberNames members;
    for (Item* item : pair.second) {
      const auto taken = [&](const Change* change) { return EventOf(*change) == pair.first; };
      for (const Change* change : item->changes) {
        if (taken(change)) members.Add(*change);
      }
      std::erase_if(item->changes, taken);
    }
    entries.Add(pair.second, members.LineFor(pair.first, pair.second.size(), values));
  }
  return entries.Take();
}

std::vector<Entry> TakeWidespreadLines(const ChangeSet& changes, const LineBook& book,
                                       std::vector<Item>& items) {
  std::vector<Audience> audiences(book.size());
  for (Item& item : items) {
    for (const Statement& statement : item.statements) {
      Audience& audience = audiences[statement.line];
      if (audience.empty() || audience.back() != &item) audience.push_back(&item);
    }
  }
  const auto is_scattered = [](const Audience& audience) {
    std::vector<const Item*> unlike;
    for (const Item* item : audience) {
      const auto alike = [&](const Item* other) { return FoldsWith(*item, *other); };
      if (std::none_of(unlike.begin(), unlike.end(), alike)) unlike.push_back(item);
      if (unlike.size() == kLeastWidespreadEntries) return true;
    }
    return false;
  };
  const ClassSizes sizes(changes);
  EntryCollector entries(sizes);
  std::vector<bool> taken(book.size());
  for (LineId line = 0; line < book.size(); ++line) {
    const Audience& audience = audiences[line];
    taken[line] = audience.size() >= kLeastWidespreadObjects && is_scattered(audience);
    if (taken[line]) entries.Add(audience, book.LineFor(line, ChangesBehind(line, audience)));
  }
  for (Item& item : items) {
    std::erase_if(item.statements, [&](const Statement& each) { return taken[each.line]; });
  }
  return entries.Take();
}

}  // namespace ifcrev::report
