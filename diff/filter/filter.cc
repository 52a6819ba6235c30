#include "ifcrev/filter.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "base/status.h"
#include "base/strings.h"
#include "engine/affected.h"
#include "engine/status_counts.h"
#include "filter/selector.h"

namespace ifcrev {
namespace {

using filter::Condition;
using filter::Selector;

// For each change, the GlobalIds of the objects in its `affects` that are selected with it.
using SelectedAffects = absl::flat_hash_map<const Change*, absl::flat_hash_set<std::string>>;

// Also marks the others in `changes.affected`.
SelectedAffects SelectAffected(ChangeSet& changes, const Selector& selector) {
  std::vector<engine::Affected> all = engine::AffectedIn(changes);
  // An object with changes of its own is also found by the name and the place that it had.
  absl::flat_hash_map<std::pair<std::string_view, std::string_view>, const ObjectChange*> modified;
  for (const ObjectChange& object : changes.objects) {
    if (!object.changes.empty()) modified.try_emplace({object.object.id, object.file}, &object);
  }
  SelectedAffects selected;
  changes.affected.clear();
  for (engine::Affected& affected : all) {
    AffectedObject& listed = affected.listed;
    const ObjectChange bare = affected.AsObject();
    const auto own = modified.find({listed.object.id, listed.file});
    filter::Candidate candidate = {.object = own == modified.end() ? &bare : own->second,
                                   .schema = filter::SchemaOf(changes, bare),
                                   .affected = true,
                                   .place_known = listed.location.has_value()};
    bool found = false;
    for (const engine::Cause& cause : affected.causes) {
      candidate.change = cause.change;
      if (listed.outside_filter || !selector.Selects(candidate)) continue;
      selected[cause.change].insert(listed.object.id);
      found = true;
    }
    listed.outside_filter = !found;
    changes.affected.push_back(std::move(listed));
  }
  return selected;
}

// Takes out the changes that are neither selected nor the cause of what happened to an object that
// is, and says whether the object stays.
bool Narrow(ObjectChange& object, const Selector& selector, std::string_view schema,
            const SelectedAffects& selected_affects) {
  if (object.changes.empty()) return selector.Selects({&object, nullptr, schema});
  // A condition may look at the object's other changes, so none moves until all are judged.
  for (Change& change : object.changes)
    change.outside_filter = change.outside_filter || !selector.Selects({&object, &change, schema});
  std::vector<Change> kept;
  for (Change& change : object.changes) {
    if (change.outside_filter) {
      const auto ids = selected_affects.find(&change);
      if (ids == selected_affects.end()) continue;
      std::erase_if(change.affects,
                    [&](const ObjectRef& each) { return !ids->second.contains(each.id); });
    }
    kept.push_back(std::move(change));
  }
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

void WarnOfUnknownPlaces(ChangeSet& changes, const Selector& selector) {
  const bool asks =
      std::any_of(selector.alternatives.begin(), selector.alternatives.end(), [](auto& all) {
        return std::any_of(all.begin(), all.end(), [](const Condition& each) {
          return each.key() == Condition::Key::kPlace;
        });
      });
  const auto unknown = std::count_if(
      changes.affected.begin(), changes.affected.end(),
      [](const AffectedObject& each) { return !each.location && !each.outside_filter; });
  if (!asks || unknown == 0) return;
  changes.warnings.push_back(
      Cat("the stored change set has no place for ", Counted(unknown, "affected object"),
          ", which the filter therefore keeps; compare the two versions anew to learn it"));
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
  for (const AffectedObject& affected : changes.affected) {
    if (!affected.outside_filter) kept.insert(affected.object.id);
  }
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

// A split or join stays whole while one of its objects does.
void NarrowRegrouped(ChangeSet& changes) {
  if (changes.regrouped.empty()) return;
  absl::flat_hash_set<std::string_view> kept;
  for (const ObjectChange& object : changes.objects) kept.insert(object.object.id);
  const auto any_kept = [&](const std::vector<std::string>& ids) {
    return std::any_of(ids.begin(), ids.end(),
                       [&](const std::string& id) { return kept.contains(id); });
  };
  std::erase_if(changes.regrouped, [&](const Regrouping& group) {
    return !any_kept(group.old_ids) && !any_kept(group.new_ids);
  });
}

}  // namespace

absl::StatusOr<ChangeSet> Filter(ChangeSet changes, std::string_view expression) {
  IFCREV_ASSIGN_OR_RETURN(const Selector selector, filter::ParseSelector(expression));
  const std::size_t before = CountChanges(changes);
  std::erase_if(changes.model,
                [&](const Change& change) { return !selector.Selects({.change = &change}); });
  const SelectedAffects selected_affects = SelectAffected(changes, selector);
  std::vector<ObjectChange> kept;
  for (ObjectChange& object : changes.objects) {
    if (Narrow(object, selector, filter::SchemaOf(changes, object), selected_affects)) {
      kept.push_back(std::move(object));
    }
  }
  changes.objects = std::move(kept);
  NarrowTotals(changes, selector);
  engine::Recount(changes);
  NarrowReidentified(changes, selector);
  NarrowRegrouped(changes);
  WarnOfUnknownPlaces(changes, selector);
  if (const std::size_t hidden = before - CountChanges(changes)) {
    changes.ignored["filter"] += static_cast<std::int64_t>(hidden);
  }
  Append(changes.filter, changes.filter.empty() ? "" : "; ", expression);
  return changes;
}

}  // namespace ifcrev
