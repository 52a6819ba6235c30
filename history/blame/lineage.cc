#include "history/blame/lineage.h"

#include <algorithm>

namespace ifcrev::history {

void Lineage::Advance(std::size_t version, const ChangeSet& changes,
                      const IdentityTracker& tracker) {
  const auto numbers = [&](const std::vector<std::string>& ids) {
    std::vector<std::size_t> found;
    for (const std::string& id : ids) {
      if (const std::optional<std::size_t> number = tracker.NumberOf(id)) found.push_back(*number);
    }
    return found;
  };
  for (const Regrouping& group : changes.regrouped) {
    steps_.push_back({version, numbers(group.old_ids), numbers(group.new_ids)});
  }
}

std::map<std::size_t, std::size_t> Lineage::Of(std::size_t number) const {
  std::map<std::size_t, std::size_t> ends = {{number, kNoEnd}};
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    const bool followed = std::any_of(step->to.begin(), step->to.end(), [&](std::size_t each) {
      const auto end = ends.find(each);
      return end != ends.end() && step->version < end->second;
    });
    if (!followed) continue;
    for (const std::size_t each : step->from) ends.emplace(each, step->version);
  }
  return ends;
}

}  // namespace ifcrev::history
