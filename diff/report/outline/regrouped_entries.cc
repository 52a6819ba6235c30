#include <algorithm>

#include "base/strings.h"
#include "report/outline/outline_items.h"
#include "report/regrouped.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

constexpr std::size_t kMostPartLines = 12;

// `+ IfcWall "North", with 1 opening   0V5t…`, and its place if that is another.
Line PartLine(const Entry& part, const ObjectChange& first) {
  const std::vector<std::string>& location = part.objects.front()->location;
  const bool elsewhere = !location.empty() && location != first.location;
  return {.detail =
              Cat(part.Sign(), " ", part.title,
                  elsewhere ? Cat(" in ", text::Printable(location.back())) : "", "   ", part.id)};
}

}  // namespace

std::vector<Entry> TakeRegrouped(const ChangeSet& changes, bool unfold, std::vector<Item>& items,
                                 absl::FunctionRef<Entry(Item*)> entry_of) {
  const std::vector<Regrouped> groups = RegroupedIn(changes);
  if (groups.empty()) return {};
  absl::flat_hash_map<const ObjectChange*, Item*> item_of;
  for (Item& item : items) item_of.emplace(item.object, &item);
  std::vector<Entry> entries;
  for (const Regrouped& group : groups) {
    // Only a damaged change set has an opening in a grouping, which is folded into its host.
    if (!std::all_of(group.objects.begin(), group.objects.end(),
                     [&](const ObjectChange* object) { return item_of.contains(object); })) {
      continue;
    }
    Item* first = item_of.at(group.objects.front());
    Entry entry = entry_of(first);
    first->regrouped = true;
    Append(entry.title, ", ", group.Text());
    if (group.has_whole) entry.status = ObjectStatus::kModified;

    std::vector<Line> lines;
    for (const ObjectChange* object : std::span(group.objects).subspan(1)) {
      Item* item = item_of.at(object);
      const Entry part = entry_of(item);
      lines.push_back(PartLine(part, *first->object));
      if (unfold || !part.lines.empty()) continue;
      item->regrouped = true;
      entry.objects.insert(entry.objects.end(), part.objects.begin(), part.objects.end());
    }
    for (const std::string_view id : group.unlisted) {
      lines.push_back({.detail = Cat(text::Printable(id), " (not listed)")});
    }
    if (const std::size_t count = lines.size(); !unfold && count > kMostPartLines + 1) {
      lines.resize(kMostPartLines);
      lines.push_back({.detail = Cat("and ", count - kMostPartLines, " more")});
    }
    entry.lines.insert(entry.lines.begin(), lines.begin(), lines.end());
    entries.push_back(std::move(entry));
  }
  return entries;
}

}  // namespace ifcrev::report
