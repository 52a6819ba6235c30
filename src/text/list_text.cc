#include "text/list_text.h"

#include <algorithm>
#include <map>

#include "base/strings.h"
#include "text/printable.h"

namespace ifcrev::text {

std::string Listed(const std::vector<std::string>& items, std::size_t width) {
  if (items.empty()) return "";
  std::string text = Shortened(items.front(), width);
  std::size_t used = DisplayWidth(text);
  for (std::size_t i = 1; i < items.size(); ++i) {
    used += 2 + DisplayWidth(items[i]);
    // "and 1 more" would take most of the room that the last item needs.
    const std::size_t grace = i + 1 == items.size() ? 24 : 0;
    if (used > width + grace) return Cat(text, " and ", items.size() - i, " more");
    Append(text, ", ", items[i]);
  }
  return text;
}

std::vector<std::string> Tallied(std::vector<std::string> items) {
  std::map<std::string, std::size_t> counts;
  for (std::string& item : items) ++counts[std::move(item)];
  std::vector<std::pair<std::string, std::size_t>> sorted(counts.begin(), counts.end());
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  std::vector<std::string> tallies;
  tallies.reserve(sorted.size());
  for (const auto& [item, count] : sorted) tallies.push_back(Cat(count, " ", item));
  return tallies;
}

}  // namespace ifcrev::text
