#include "ifcrev/diff.h"

#include <algorithm>

#include "base/status.h"
#include "base/strings.h"
#include "compare/alignment/alignment_changes.h"
#include "engine/affected.h"
#include "engine/broken_rules.h"
#include "engine/ignore_rules.h"
#include "engine/run_comparers.h"
#include "engine/splits_and_joins.h"
#include "engine/status_counts.h"
#include "engine/totals.h"
#include "engine/unreadable_values.h"
#include "model/relationships.h"
#include "platform/parallel.h"

namespace ifcrev {
namespace {

// What converting units and multiplying placements may cost, at coordinates of thousands of metres.
constexpr Tolerance kArithmeticOnly = {.length = 1e-11, .angle = 1e-11, .relative = 0};

// An object that the change set lists.
struct ListedObject {
  ObjectStatus status;
  model::ObjectId object;
  std::vector<Change>* changes;
};

std::string FirstLinkedId(const model::CanonicalModel& model, model::ObjectId object,
                          step::Symbol relationship, bool related) {
  model::ObjectId first = model::kNoObject;
  for (const step::Instance other : model::Linked(model, object, relationship, related))
    first = std::min(first, model.ObjectOf(other));
  return first == model::kNoObject ? "" : std::string(model.object(first).id);
}

// A place that was renamed goes by its new name, also for what was removed from it.
std::vector<std::string> FormerLocation(const compare::Comparison& comparison,
                                        model::ObjectId removed) {
  std::vector<std::string> names;
  for (const model::ObjectId place : comparison.old_model.Places(removed)) {
    const model::ObjectId now = comparison.matching.new_of[place];
    names.push_back(now == model::kNoObject ? comparison.old_model.PlaceName(place)
                                            : comparison.new_model.PlaceName(now));
  }
  return names;
}

ObjectChange DescribeListed(const compare::Comparison& comparison, const ListedObject& listed) {
  const bool removed = listed.status == ObjectStatus::kRemoved;
  const model::CanonicalModel& model = removed ? comparison.old_model : comparison.new_model;
  ObjectChange entry = {
      listed.status, model.Ref(listed.object),
      removed ? FormerLocation(comparison, listed.object) : model.Location(listed.object)};
  if (listed.changes != nullptr) entry.changes = std::move(*listed.changes);
  if (!model.instance(listed.object).IsA("IfcFeatureElementSubtraction")) return entry;
  entry.host = FirstLinkedId(model, listed.object, "IfcRelVoidsElement", true);
  entry.filling = FirstLinkedId(model, listed.object, "IfcRelFillsElement", false);
  if (!removed) return entry;
  // What is still there is listed under its new GlobalId.
  for (std::string* id : {&entry.host, &entry.filling}) {
    const model::ObjectId before = id->empty() ? model::kNoObject : model.Find(*id);
    const model::ObjectId after =
        before == model::kNoObject ? before : comparison.matching.new_of[before];
    if (after != model::kNoObject) *id = comparison.new_model.object(after).id;
  }
  return entry;
}

// Lists the objects of one side that have no partner, and gives their number.
std::int64_t ListUnpaired(const compare::Comparison& comparison, const IgnoreRules& rules,
                          ObjectStatus status, std::vector<ListedObject>& listed,
                          ChangeSet& changes) {
  const bool removed = status == ObjectStatus::kRemoved;
  const match::Matching& matching = comparison.matching;
  const model::CanonicalModel& model = removed ? comparison.old_model : comparison.new_model;
  const std::size_t before = listed.size();
  for (model::ObjectId object = 0; object < model.objects().size(); ++object) {
    if ((removed ? matching.new_of : matching.old_of)[object] != model::kNoObject) continue;
    if (comparison.alignments->Absorbs(object, !removed, changes.ignored)) continue;
    if ((removed ? matching.old_repeats : matching.new_repeats)[object]) {
      ++changes.ignored[std::string(compare::reason::kDuplicateType)];
    } else if (engine::IgnoresObject(rules, model.instance(object))) {
      ++changes.ignored[std::string(compare::reason::kConfiguration)];
    } else {
      listed.push_back({status, object, nullptr});
    }
  }
  return static_cast<std::int64_t>(listed.size() - before);
}

void ListChangedObjects(const compare::Comparison& comparison, const DiffOptions& options,
                        engine::Results& results, ChangeSet& changes) {
  constexpr std::size_t kGrain = 256;
  std::vector<ListedObject> listed;
  Summary& summary = changes.summary;
  summary.removed =
      ListUnpaired(comparison, options.ignore, ObjectStatus::kRemoved, listed, changes);
  summary.added = ListUnpaired(comparison, options.ignore, ObjectStatus::kAdded, listed, changes);
  summary.modified = std::ssize(results.modified);
  summary.unchanged = changes.new_model.objects - summary.added - summary.modified;
  for (auto& [object, found] : results.modified)
    listed.push_back({ObjectStatus::kModified, object, &found});
  const auto id = [&](const ListedObject& entry) {
    return (entry.status == ObjectStatus::kRemoved ? comparison.old_model : comparison.new_model)
        .object(entry.object)
        .id;
  };
  std::stable_sort(listed.begin(), listed.end(),
                   [&](const ListedObject& a, const ListedObject& b) { return id(a) < id(b); });
  changes.objects.resize(listed.size());
  platform::ParallelRanges(options.threads, listed.size(), kGrain,
                           [&](std::size_t begin, std::size_t end, unsigned) {
                             for (std::size_t i = begin; i < end; ++i)
                               changes.objects[i] = DescribeListed(comparison, listed[i]);
                           });
}

// A diff of the wrong two files is true line by line, and misleading as a whole.
void WarnOfUnlikelyPair(ChangeSet& changes) {
  constexpr std::int64_t kFewestToJudge = 10;
  const Summary& summary = changes.summary;
  const std::int64_t before = changes.old_model.objects;
  const std::int64_t shared = summary.modified + summary.unchanged;
  if (before < kFewestToJudge || changes.new_model.objects == 0) return;
  if (5 * shared <= std::min(before, changes.new_model.objects)) {
    changes.warnings.push_back(Cat(changes.old_model.name, " and ", changes.new_model.name,
                                   " share almost nothing (", Counted(shared, "object"),
                                   "); check that they are versions of one model"));
  } else if (2 * summary.removed > before && 5 * summary.added < summary.removed) {
    changes.warnings.push_back(Cat(changes.new_model.name, " lacks ", summary.removed, " of the ",
                                   before, " objects of ", changes.old_model.name,
                                   "; it may be a partial delivery"));
  }
}

}  // namespace

absl::StatusOr<ChangeSet> Diff(const Model& old_model, const Model& new_model,
                               const DiffOptions& options) {
  IFCREV_ASSIGN_OR_RETURN(const Model old_read, model::CanonicalModel::WithReadableUnits(
                                                    old_model, new_model, options.threads));
  IFCREV_ASSIGN_OR_RETURN(const Model new_read, model::CanonicalModel::WithReadableUnits(
                                                    new_model, old_model, options.threads));
  const auto& before = model::CanonicalModel::Of(old_read);
  const auto& after = model::CanonicalModel::Of(new_read);
  const match::Matching matching = match::Match(before, after, options.strict, options.threads);
  compare::Comparison comparison = {before, after, matching,
                                    options.strict ? kArithmeticOnly : options.tolerance,
                                    options.strict};
  const compare::AlignmentChanges alignments(comparison, [&](compare::ObjectPair pair) {
    return engine::IgnoresObject(options.ignore, after.instance(pair.new_object)) ||
           engine::IgnoresChange(options.ignore, {.kind = ChangeKind::kGeometry});
  });
  comparison.alignments = &alignments;
  IFCREV_ASSIGN_OR_RETURN(engine::Results results, engine::CompareAll(comparison, options));

  ChangeSet changes = {.old_model = before.info(),
                       .new_model = after.info(),
                       .model = std::move(results.model),
                       .ignored = std::move(results.ignored),
                       .warnings = before.warnings()};
  changes.remeshed_gap = results.remeshed_gap;
  if (after.warnings() != before.warnings())
    changes.warnings.insert(changes.warnings.end(), after.warnings().begin(),
                            after.warnings().end());
  ListChangedObjects(comparison, options, results, changes);
  engine::Recount(changes);
  engine::LocateAffected(changes, {&new_model, 1}, options.threads);
  changes.reidentified.reserve(matching.reidentified.size());
  for (const match::Matching::ReidentifiedPair& pair : matching.reidentified) {
    changes.reidentified.push_back({std::string(before.object(pair.old_object).id),
                                    std::string(after.object(pair.new_object).id),
                                    std::string(pair.matched_by), pair.ambiguous});
  }
  engine::ShowUnreadableValues(comparison, changes);
  engine::MarkBrokenRules(before, after, changes);
  engine::FindSplitsAndJoins(comparison, options.threads, changes);
  changes.totals = engine::TotalsOf(changes, {&old_read, 1}, {&new_read, 1}, options);
  WarnOfUnlikelyPair(changes);
  return changes;
}

}  // namespace ifcrev
