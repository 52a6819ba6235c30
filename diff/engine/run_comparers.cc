#include "engine/run_comparers.h"

#include <algorithm>
#include <array>
#include <memory>

#include "base/status.h"
#include "compare/bookkeeping.h"
#include "compare/object_comparer.h"
#include "compare/relationship_metadata.h"
#include "compare/whole_model.h"
#include "engine/cause_linker.h"
#include "engine/ignore_rules.h"
#include "engine/object_finder.h"
#include "platform/parallel.h"

namespace ifcrev::engine {
namespace {

constexpr std::size_t kPairsInBatch = 16;

constexpr std::array kModelComparers = {compare::CompareWholeModels, compare::CompareHeaders,
                                        compare::CompareUnusedInstances};
constexpr std::size_t kModelTasks = kModelComparers.size() + compare::kMetadataShards;

// What one task found.
struct Batch {
  compare::Findings findings;  // the counts, the status, and changes to the model
  std::vector<std::pair<model::ObjectId, std::vector<Change>>> modified;
  std::vector<std::pair<model::ObjectId, std::vector<Change>>> hidden;  // of ignored classes
  std::vector<std::pair<model::ObjectId, compare::InheritedChange>> inherited_changes;
  std::vector<std::pair<model::ObjectId, compare::ConditionalChange>> conditional_changes;
};

bool IgnoresPair(const compare::Comparison& comparison, const IgnoreRules& rules,
                 compare::ObjectPair pair) {
  return IgnoresObject(rules, comparison.old_model.instance(pair.old_object)) &&
         IgnoresObject(rules, comparison.new_model.instance(pair.new_object));
}

void ComparePair(const compare::Comparison& comparison, const DiffOptions& options,
                 compare::ObjectComparer& comparer, compare::ObjectPair pair, Batch& batch) {
  compare::Findings& findings = batch.findings;
  comparer.Compare(pair, findings);
  if (findings.changes.empty() && findings.inherited_changes.empty() &&
      findings.conditional_changes.empty())
    return;
  DropIgnoredChanges(options.ignore, findings);
  DropIgnoredAffected(options.ignore, comparison.new_model, findings);
  if (IgnoresPair(comparison, options.ignore, pair)) {
    if (!findings.changes.empty()) {
      findings.Ignore(compare::reason::kConfiguration);
      batch.hidden.emplace_back(pair.new_object, std::move(findings.changes));
    }
  } else {
    if (!findings.changes.empty())
      batch.modified.emplace_back(pair.new_object, std::move(findings.changes));
    for (compare::InheritedChange& inherited_change : findings.inherited_changes)
      batch.inherited_changes.emplace_back(pair.new_object, std::move(inherited_change));
    for (compare::ConditionalChange& conditional : findings.conditional_changes)
      batch.conditional_changes.emplace_back(pair.new_object, std::move(conditional));
  }
  findings.changes.clear();
  findings.inherited_changes.clear();
  findings.conditional_changes.clear();
}

void SortChanges(std::vector<Change>& changes) {
  std::stable_sort(changes.begin(), changes.end(),
                   [](const Change& a, const Change& b) { return a.kind < b.kind; });
  for (Change& change : changes) SortAffected(change);
}

absl::StatusOr<Results> MergeBatches(const model::CanonicalModel& new_model,
                                     const IgnoreRules& rules, std::vector<Batch>& batches) {
  Results results;
  // Owner history counts objects. That of relationships and sets counts only if it alone differs.
  const auto has_history = [](const Batch& batch) {
    return batch.findings.ignored.contains(compare::reason::kOwnerHistory);
  };
  const bool on_objects = std::any_of(batches.begin() + kModelTasks, batches.end(), has_history);
  for (std::size_t i = 0; on_objects && i < kModelTasks; ++i)
    batches[i].findings.ignored.erase(compare::reason::kOwnerHistory);
  for (Batch& batch : batches) {
    IFCREV_RETURN_IF_ERROR(batch.findings.status);
    for (const auto& [why, count] : batch.findings.ignored)
      results.ignored[std::string(why)] += count;
    results.remeshed_gap = std::max(results.remeshed_gap, batch.findings.remeshed_gap);
    for (Change& change : batch.findings.changes) results.model.push_back(std::move(change));
    for (auto& modified : batch.modified)
      results.modified.insert(results.modified.end(), std::move(modified));
  }
  CauseLinker causes(new_model, rules, results);
  for (Batch& batch : batches) {
    for (auto& [cause, changes] : batch.hidden) causes.AddHidden(cause, std::move(changes));
  }
  for (Batch& batch : batches) {
    for (const auto& [affected, inherited_change] : batch.inherited_changes)
      causes.AddInheritedChange(affected, inherited_change);
  }
  for (Batch& batch : batches) {
    for (auto& [affected, conditional] : batch.conditional_changes)
      causes.AddConditionalChange(affected, std::move(conditional));
  }
  for (auto& [object, changes] : results.modified) SortChanges(changes);
  return results;
}

}  // namespace

absl::StatusOr<Results> CompareAll(const compare::Comparison& comparison,
                                   const DiffOptions& options) {
  const std::vector<model::ObjectId>& old_of = comparison.matching.old_of;
  const compare::TypeOccurrences type_occurrences(comparison);
  const auto is_hidden = [&](compare::ObjectPair pair) {
    return IgnoresPair(comparison, options.ignore, pair);
  };
  std::vector<std::unique_ptr<compare::ObjectComparer>> comparers(
      platform::ThreadCount(options.threads));
  std::vector<Batch> batches(kModelTasks + (old_of.size() + kPairsInBatch - 1) / kPairsInBatch);
  platform::ParallelFor(options.threads, batches.size(), [&](std::size_t task, unsigned worker) {
    if (task < kModelTasks) {
      // A file that was created or deleted has no units or header that could have changed.
      if (comparison.old_model.absent() || comparison.new_model.absent()) return;
      if (task < kModelComparers.size()) {
        kModelComparers[task](comparison, batches[task].findings);
      } else {
        compare::CompareRelationshipMetadata(comparison, task - kModelComparers.size(),
                                             batches[task].findings);
      }
      return DropIgnoredChanges(options.ignore, batches[task].findings);
    }
    if (!comparers[worker])
      comparers[worker] =
          std::make_unique<compare::ObjectComparer>(comparison, type_occurrences, is_hidden);
    const std::size_t first = (task - kModelTasks) * kPairsInBatch;
    for (const model::ObjectId i : comparison.new_model.in_file_order().subspan(
             first, std::min(old_of.size() - first, kPairsInBatch))) {
      if (old_of[i] == model::kNoObject) continue;
      ComparePair(comparison, options, *comparers[worker], {old_of[i], i}, batches[task]);
    }
  });
  return MergeBatches(comparison.new_model, options.ignore, batches);
}

}  // namespace ifcrev::engine
