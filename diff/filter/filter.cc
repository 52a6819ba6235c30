#include "ifcrev/filter.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "base/status.h"
#include "base/strings.h"
#include "engine/status_counts.h"
#include "filter/selector.h"

namespace ifcrev {
namespace {

using filter::Condition;
using filter::Selector;

// Takes out the changes that are not selected, and says whether the object stays.
bool Narrow(ObjectChange& object, const Selector& selector, std::string_view schema) {
  if (object.changes.empty()) return selector.Selects({&object, nullptr, schema});
  // A condition may look at the object's other changes, so none moves until all are judged.
  std::vector<Change*> selected;
  for (Change& change : object.changes) {
    if (selector.Selects({&object, &change, schema})) selected.push_back(&change);
  }
  std::vector<Change> kept;
  kept.reserve(selected.size());
  for (Change* change : selected) kept.push_back(std::move(*change));
  object.changes = std::move(kept);
  return !object.changes.empty();
}

// An added or removed object is one.
std::size_t CountChanges(const ChangeSet& changes) {
  std::size_t count = changes.model.size();
  for (const ObjectChange& object : changes.objects)
    count += std::max<std::size_t>(1, object.changes.size());
  return count;
}

bool SelectsWholeClasses(const Selector& selector) {
  return std::all_of(selector.alternatives.begin(), selector.alternatives.end(), [](auto& all) {
    return std::all_of(all.begin(), all.end(),
                       [](const Condition& each) { return each.key() == Condition::Key::kClass; });
  });
}

void NarrowTotals(ChangeSet& changes, const Selector& selector) {
  if (!SelectsWholeClasses(selector)) changes.totals.clear();
  std::erase_if(changes.totals, [&](const Total& total) {
    const ObjectChange member{.object = {.ifc_class = total.group}};
    const ModelInfo& model = total.new_total == 0 ? changes.old_model : changes.new_model;
    return total.by != Total::By::kClass || !selector.Selects({&member, nullptr, model.schema});
  });
}

// Of an object that only got a new GlobalId, a change set knows nothing but the two ids.
void NarrowReidentified(ChangeSet& changes, const Selector& selector) {
  absl::flat_hash_set<std::string_view> kept;
  for (const ObjectChange& object : changes.objects) kept.insert(object.object.id);
  const auto names = [&](const std::string& id) {
    const ObjectChange object{.object = {.id = id}};
    return std::any_of(selector.alternatives.begin(), selector.alternatives.end(), [&](auto& all) {
      return all.size() == 1 && all.front().key() == Condition::Key::kId &&
             all.front().Holds({&object});
    });
  };
  std::erase_if(changes.reidentified, [&](const Reidentification& pair) {
    return !kept.contains(pair.new_id) && !names(pair.old_id) && !names(pair.new_id);
  });
}

}  // namespace

absl::StatusOr<ChangeSet> Filter(ChangeSet changes, std::string_view expression) {
  IFCREV_ASSIGN_OR_RETURN(const Selector selector, filter::ParseSelector(expression));
  const std::size_t before = CountChanges(changes);
  std::erase_if(changes.model,
                [&](const Change& change) { return !selector.Selects({.change = &change}); });
  std::vector<ObjectChange> kept;
  for (ObjectChange& object : changes.objects) {
    if (Narrow(object, selector, filter::SchemaOf(changes, object))) {
      kept.push_back(std::move(object));
    }
  }
  changes.objects = std::move(kept);
  NarrowTotals(changes, selector);
  NarrowReidentified(changes, selector);
  engine::Recount(changes);
  if (const std::size_t hidden = before - CountChanges(changes)) {
    changes.ignored["filter"] += static_cast<std::int64_t>(hidden);
  }
  Append(changes.filter, changes.filter.empty() ? "" : "; ", expression);
  return changes;
}

}  // namespace ifcrev
