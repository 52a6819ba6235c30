#include "report/regrouped.h"

#include <map>

#include "base/assert.h"
#include "base/strings.h"
#include "model/old_ids.h"
#include "text/printable.h"

namespace ifcrev::report {
namespace {

bool IsSplit(const Regrouping& ids) { return ids.old_ids.size() == 1; }

const std::vector<std::string>& PartsOf(const Regrouping& ids) {
  return IsSplit(ids) ? ids.new_ids : ids.old_ids;
}

}  // namespace

const std::string& WholeOf(const Regrouping& ids) {
  IFCREV_ASSERT(!ids.old_ids.empty() && !ids.new_ids.empty());
  return IsSplit(ids) ? ids.old_ids.front() : ids.new_ids.front();
}

std::string RegroupingText(const Regrouping& ids) {
  return Cat(IsSplit(ids) ? "split into " : "joined from ", PartsOf(ids).size());
}

std::string Regrouped::Text() const {
  if (has_whole) return RegroupingText(*ids);
  return Cat("part of ", text::Printable(WholeOf(*ids)), ", ", RegroupingText(*ids));
}

std::vector<Regrouped> RegroupedIn(const ChangeSet& changes) {
  if (changes.regrouped.empty()) return {};
  // The files of a delivery may repeat a GlobalId. Then each grouping takes the next with it.
  std::multimap<std::string_view, const ObjectChange*> untaken;
  for (const ObjectChange& object : changes.objects) untaken.emplace(object.object.id, &object);
  const model::OldIds old_ids(changes.reidentified);
  std::vector<Regrouped> all;
  for (const Regrouping& ids : changes.regrouped) {
    if (ids.old_ids.empty() || ids.new_ids.empty()) continue;
    Regrouped group{.ids = &ids};
    const auto take = [&](std::string_view id) {
      const auto found = untaken.lower_bound(id);
      if (found == untaken.end() || found->first != id) return false;
      group.objects.push_back(untaken.extract(found).mapped());
      return true;
    };
    const std::string_view whole = IsSplit(ids) ? old_ids.NewOf(WholeOf(ids)) : WholeOf(ids);
    group.has_whole = take(whole);
    for (const std::string& part : PartsOf(ids)) {
      const std::string_view id = IsSplit(ids) ? part : old_ids.NewOf(part);
      if (id != whole && !take(id)) group.unlisted.push_back(id);
    }
    if (!group.objects.empty()) all.push_back(std::move(group));
  }
  return all;
}

}  // namespace ifcrev::report
