#include "engine/totals.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "absl/container/flat_hash_set.h"
#include "engine/measured_totals.h"
#include "engine/object_finder.h"
#include "engine/takeoff.h"
#include "platform/parallel.h"

namespace ifcrev::engine {
namespace {

// Each run of this many objects is summed alone and the runs are added in order, so that rounding
// does not depend on the number of threads.
constexpr std::size_t kObjectsPerSum = 512;
// A difference below this fraction of a value is what converting units or adding up left behind.
constexpr double kRoundingFraction = 1e-9;
constexpr double kUneditedFraction = 1e-6;

using TotalKey = std::tuple<Total::By, std::string, std::string, std::string>;
using Contributions = std::map<TotalKey, double>;

struct Sums {
  double total = 0;
  double added = 0;
  double removed = 0;
  double edited = 0;
};
using SumTable = std::map<TotalKey, Sums>;

void AddTo(SumTable& table, const SumTable& more) {
  for (const auto& [key, sums] : more) {
    Sums& all = table[key];
    all = {all.total + sums.total, all.added + sums.added, all.removed + sums.removed,
           all.edited + sums.edited};
  }
}

template <typename Work>
SumTable SumInRuns(unsigned threads, std::size_t items, Work&& work) {
  std::vector<SumTable> runs((items + kObjectsPerSum - 1) / kObjectsPerSum);
  platform::ParallelFor(threads, runs.size(), [&](std::size_t run, unsigned) {
    work(run * kObjectsPerSum, std::min(items, (run + 1) * kObjectsPerSum), runs[run]);
  });
  SumTable table;
  for (const SumTable& run : runs) AddTo(table, run);
  return table;
}

// An object in both versions, or in one.
struct TouchedObject {
  FoundObject before;
  FoundObject after;
  bool may_differ;  // false if none of its changes can alter a total
};

bool AltersTotals(const Change& change) {
  return change.kind == ChangeKind::kQuantity || change.kind == ChangeKind::kClass ||
         change.kind == ChangeKind::kMaterial || change.kind == ChangeKind::kType;
}

std::vector<TouchedObject> TouchedObjects(const ChangeSet& changes, const ObjectFinder& finder) {
  std::vector<TouchedObject> touched;
  absl::flat_hash_set<FoundObject> compared;
  for (const ObjectChange& object : changes.objects) {
    const bool may_differ = object.status != ObjectStatus::kModified ||
                            std::any_of(object.changes.begin(), object.changes.end(), AltersTotals);
    touched.push_back(
        {may_differ ? finder.Old(object) : FoundObject(), finder.New(object), may_differ});
    if (may_differ) compared.insert(touched.back().after);
  }
  for (const ObjectChange& cause : changes.objects) {
    for (const Change& change : cause.changes) {
      if (!AltersTotals(change)) continue;
      for (const ObjectRef& occurrence : change.affects) {
        const ObjectChange object = AsModified(occurrence, cause);
        const TouchedObject both{finder.Old(object), finder.New(object), true};
        if (both.before && both.after && compared.insert(both.after).second)
          touched.push_back(both);
      }
    }
  }
  return touched;
}

class ContributionReader {
 public:
  Contributions Of(FoundObject found) {
    Contributions contributions;
    if (!found) return contributions;
    std::vector<Amount> amounts = AmountsOf(*found.model, found.object);
    amounts.push_back({.value = 1});
    const std::string& ifc_class = found.model->instance(found.object).class_name();
    const std::string material =
        materials_.try_emplace(found.model, *found.model).first->second.Of(found.object);
    for (const Amount& amount : amounts) {
      contributions[{Total::By::kClass, ifc_class, amount.quantity, amount.unit}] = amount.value;
      if (material.empty()) continue;
      contributions[{Total::By::kMaterial, material, amount.quantity, amount.unit}] = amount.value;
    }
    return contributions;
  }

 private:
  std::map<const model::CanonicalModel*, MaterialNames> materials_;
};

// A volume that only one version of an element states is no difference. The element counts among
// the measured, and in neither version of the stated total.
void DropOneSidedVolumes(const TouchedObject& object, Contributions& before, Contributions& after,
                         SumTable& table) {
  const auto is_volume = [](const auto& entry) { return std::get<3>(entry.first) == kVolumeUnit; };
  if (!object.before || !object.after ||
      std::any_of(before.begin(), before.end(), is_volume) ==
          std::any_of(after.begin(), after.end(), is_volume) ||
      !NeedsMeasuring(object.before, object.after)) {
    return;
  }
  for (const auto& entry : after) {
    if (is_volume(entry)) table[entry.first].total -= entry.second;
  }
  std::erase_if(before, is_volume);
  std::erase_if(after, is_volume);
}

void AddDifferences(const TouchedObject& object, ContributionReader& reader, SumTable& table) {
  if (object.after) {
    const std::string& ifc_class = object.after.model->instance(object.after.object).class_name();
    table.try_emplace({Total::By::kClass, ifc_class, "", ""});
  }
  if (!object.may_differ) return;
  Contributions before = reader.Of(object.before);
  Contributions after = reader.Of(object.after);
  DropOneSidedVolumes(object, before, after, table);
  for (const auto& [key, value] : after) {
    const auto old_contribution = before.extract(key);
    const double step = value - (old_contribution ? old_contribution.mapped() : 0);
    if (std::abs(step) <= std::abs(value) * kUneditedFraction) continue;
    (object.before ? table[key].edited : table[key].added) += step;
  }
  for (const auto& [key, value] : before) {
    if (value == 0) continue;
    if (object.after) {
      table[key].edited -= value;
    } else {
      table[key].removed += value;
    }
  }
}

// Sums one model's objects into the rows that the differences opened.
SumTable SumModel(const model::CanonicalModel& model, const SumTable& rows, unsigned threads) {
  // For each group, whether more than its count is wanted.
  absl::flat_hash_map<std::pair<Total::By, std::string_view>, bool> groups;
  for (const auto& [key, sums] : rows) {
    groups[{std::get<0>(key), std::get<1>(key)}] |= !std::get<2>(key).empty();
  }
  const bool by_material = std::get<0>(rows.rbegin()->first) == Total::By::kMaterial;
  const auto sum = [&](std::size_t begin, std::size_t end, SumTable& table) {
    MaterialNames materials(model);
    for (auto object = static_cast<model::ObjectId>(begin); object < end; ++object) {
      const std::string material = by_material ? materials.Of(object) : "";
      std::vector<Amount> amounts = {{.value = 1}};
      bool decoded = false;
      for (const auto& group :
           {groups.find({Total::By::kClass, model.instance(object).class_name()}),
            groups.find({Total::By::kMaterial, material})}) {
        if (group == groups.end()) continue;
        if (group->second && !std::exchange(decoded, true)) {
          for (Amount& amount : AmountsOf(model, object)) amounts.push_back(std::move(amount));
        }
        for (const Amount& amount : amounts) {
          TotalKey key(group->first.first, group->first.second, amount.quantity, amount.unit);
          if (rows.contains(key)) table[std::move(key)].total += amount.value;
        }
      }
    }
  };
  return SumInRuns(threads, model.objects().size(), sum);
}

Total TotalOf(const TotalKey& key, const Sums& sums) {
  const double scale =
      std::max({std::abs(sums.total), std::abs(sums.added), std::abs(sums.removed)});
  const auto cleaned = [&](double number) {
    return std::abs(number) <= scale * kRoundingFraction ? 0 : number;
  };
  return {.by = std::get<0>(key),
          .group = std::get<1>(key),
          .quantity = std::get<2>(key),
          .unit = std::get<3>(key),
          .old_total = cleaned(sums.total - sums.added + sums.removed - sums.edited),
          .new_total = cleaned(sums.total),
          .added = sums.added,
          .removed = sums.removed,
          .edited = cleaned(sums.edited)};
}

std::vector<Total> StatedTotalsOf(const ChangeSet& changes, const ObjectFinder& finder,
                                  std::span<const Model> new_models, unsigned threads) {
  const std::vector<TouchedObject> touched = TouchedObjects(changes, finder);
  SumTable table =
      SumInRuns(threads, touched.size(), [&](std::size_t begin, std::size_t end, SumTable& run) {
        ContributionReader reader;
        for (std::size_t i = begin; i < end; ++i) AddDifferences(touched[i], reader, run);
      });
  if (table.empty()) return {};
  for (const Model& model : new_models) {
    AddTo(table, SumModel(model::CanonicalModel::Of(model), table, threads));
  }
  std::vector<Total> totals;
  for (const auto& [key, sums] : table) {
    Total total = TotalOf(key, sums);
    const bool is_class_count = total.by == Total::By::kClass && total.quantity.empty();
    if (is_class_count || total.added != 0 || total.removed != 0 || total.edited != 0) {
      totals.push_back(std::move(total));
    }
  }
  return totals;
}

}  // namespace

std::vector<Total> TotalsOf(const ChangeSet& changes, std::span<const Model> old_models,
                            std::span<const Model> new_models, const DiffOptions& options) {
  if (changes.objects.empty()) return {};
  const ObjectFinder finder(changes, old_models, new_models);
  std::vector<Total> totals = StatedTotalsOf(changes, finder, new_models, options.threads);
  if (!options.measure_volumes) return totals;
  for (Total& total : MeasuredTotalsOf(changes, finder, options))
    totals.push_back(std::move(total));
  return totals;
}

}  // namespace ifcrev::engine
