#include "engine/measured_totals.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "engine/ignore_rules.h"
#include "engine/takeoff.h"
#include "engine/volumes.h"
#include "model/relationships.h"
#include "platform/parallel.h"
#include "shape/body.h"
#include "shape/solid/element_body.h"

namespace ifcrev::engine {
namespace {

struct ChangedElement {
  FoundObject before;
  FoundObject after;
  bool reshaped = false;  // otherwise one measurement serves both versions
  bool to_measure = false;
  std::array<std::string, 2> materials;  // before and after

  // The name of its row in one version. Empty if it has none.
  std::string_view Group(Total::By by, bool is_new) const {
    const FoundObject found = is_new ? after : before;
    if (!found) return {};
    if (by == Total::By::kMaterial) return materials[is_new];
    return found.model->instance(found.object).class_name();
  }
};

// Finds the objects whose volume, class or material may differ.
class ChangedElements {
 public:
  ChangedElements(const ChangeSet& changes, const ObjectFinder& finder) : finder_(finder) {
    for (const ObjectChange& object : changes.objects) {
      if (object.status != ObjectStatus::kModified) Add(object, true);
      if (!object.host.empty()) AddHostsOf(object);
      for (const Change& change : object.changes) {
        const bool reshapes =
            change.kind == ChangeKind::kGeometry || change.relationship == "IfcRelVoidsElement";
        if (!reshapes && change.kind != ChangeKind::kClass &&
            change.kind != ChangeKind::kMaterial && change.kind != ChangeKind::kType) {
          continue;
        }
        Add(object, reshapes);
        for (const ObjectRef& other : change.affects) AddKept(AsModified(other, object), reshapes);
      }
    }
  }

  std::vector<ChangedElement> Take() { return std::move(elements_); }

 private:
  void Add(FoundObject before, FoundObject after, bool reshaped) {
    if (!before && !after) return;
    const auto [known, is_new] = positions_.try_emplace(after ? after : before, elements_.size());
    if (is_new) elements_.push_back({before, after});
    elements_[known->second].reshaped |= reshaped;
  }
  void Add(const ObjectChange& object, bool reshaped) {
    Add(finder_.Old(object), finder_.New(object), reshaped);
  }
  // Only if both versions have it.
  void AddKept(const ObjectChange& object, bool reshaped) {
    const FoundObject before = finder_.Old(object);
    const FoundObject after = finder_.New(object);
    if (before && after) Add(before, after, reshaped);
  }

  // An opening is taken out of its host, and out of the parts of that.
  void AddHostsOf(const ObjectChange& opening) {
    const auto alters_hole = [](const Change& change) {
      return change.kind == ChangeKind::kGeometry || change.kind == ChangeKind::kPlacement;
    };
    if (opening.status == ObjectStatus::kModified &&
        std::none_of(opening.changes.begin(), opening.changes.end(), alters_hole)) {
      return;
    }
    const ObjectChange host = AsModified({.id = opening.host}, opening);
    const FoundObject found = finder_.New(host);
    if (!found) return;
    AddKept(host, true);
    for (const step::Instance part :
         model::Linked(*found.model, found.object, "IfcRelAggregates", false)) {
      const model::ObjectId id = found.model->ObjectOf(part);
      if (id != model::kNoObject) AddKept(AsModified(found.model->Ref(id), opening), true);
    }
  }

  const ObjectFinder& finder_;
  std::vector<ChangedElement> elements_;
  absl::flat_hash_map<FoundObject, std::size_t> positions_;
};

// Leaves those that are to be measured, with their materials.
void KeepThoseToMeasure(std::vector<ChangedElement>& elements, const DiffOptions& options) {
  constexpr std::size_t kGrain = 512;
  const auto sift = [&](std::size_t begin, std::size_t end, unsigned) {
    std::map<const model::CanonicalModel*, MaterialNames> names;
    const auto materials = [&](FoundObject found) {
      return found ? names.try_emplace(found.model, *found.model).first->second.Of(found.object)
                   : "";
    };
    for (ChangedElement& element : std::span(elements).subspan(begin, end - begin)) {
      const FoundObject latest = element.after ? element.after : element.before;
      if (!NeedsMeasuring(element.before, element.after) ||
          IgnoresObject(options.ignore, latest.model->instance(latest.object))) {
        continue;
      }
      element.materials = {materials(element.before), materials(element.after)};
      element.to_measure =
          element.reshaped || element.materials[0] != element.materials[1] ||
          element.Group(Total::By::kClass, false) != element.Group(Total::By::kClass, true);
    }
  };
  platform::ParallelRanges(options.threads, elements.size(), kGrain, sift);
  std::erase_if(elements, [](const ChangedElement& element) { return !element.to_measure; });
}

class MeasuredRows {
 public:
  // The volume in a version that lacks the element is 0.
  void Add(const ChangedElement& element, Total::By by, std::optional<double> before,
           std::optional<double> after) {
    constexpr double kNoise = 1e-6;
    const std::string_view from = element.Group(by, false);
    const std::string_view to = element.Group(by, true);
    if (from == to && !element.reshaped) return;
    if (!before || !after) {
      if (!from.empty() && from != to) ++Row(by, from).unmeasured;
      if (!to.empty()) ++Row(by, to).unmeasured;
      return;
    }
    if (from == to && std::abs(*after - *before) <= *after * kNoise) return;
    if (!from.empty()) {
      Total& row = Row(by, from);
      row.old_total += *before;
      if (element.after) row.edited -= *before;
      if (!element.after) row.removed += *before;
    }
    if (!to.empty()) {
      Total& row = Row(by, to);
      row.new_total += *after;
      (element.before ? row.edited : row.added) += *after;
    }
  }

  std::vector<Total> Take() {
    constexpr double kRounding = 1e-9;
    std::vector<Total> totals;
    for (auto& [key, row] : rows_) {
      if (std::abs(row.new_total - row.old_total) <= row.new_total * kRounding) {
        row.old_total = row.new_total;
      }
      if (std::abs(row.edited) <= row.new_total * kRounding) row.edited = 0;
      if (row.added == 0 && row.removed == 0 && row.edited == 0 && row.unmeasured == 0) continue;
      row.by = key.first;
      row.group = key.second;
      row.quantity = "MeasuredVolume";
      row.unit = kVolumeUnit;
      row.measured = true;
      totals.push_back(std::move(row));
    }
    return totals;
  }

 private:
  Total& Row(Total::By by, std::string_view group) { return rows_[{by, group}]; }

  std::map<std::pair<Total::By, std::string_view>, Total> rows_;
};

}  // namespace

bool NeedsMeasuring(FoundObject before, FoundObject after) {
  const auto has_body = [](FoundObject found) {
    const step::Instance object = found.model->instance(found.object);
    return shape::FillsSpace(object) && shape::Body(object).exists();
  };
  const auto states_none = [](FoundObject found) {
    const std::vector<Amount> amounts = AmountsOf(*found.model, found.object);
    return std::none_of(amounts.begin(), amounts.end(),
                        [](const Amount& amount) { return amount.unit == kVolumeUnit; });
  };
  if ((before && !has_body(before)) || (after && !has_body(after))) return false;
  return (before && states_none(before)) || (after && states_none(after));
}

std::vector<Total> MeasuredTotalsOf(const ChangeSet& changes, const ObjectFinder& finder,
                                    const DiffOptions& options) {
  std::vector<ChangedElement> elements = ChangedElements(changes, finder).Take();
  KeepThoseToMeasure(elements, options);
  std::vector<FoundObject> bodies;
  for (const ChangedElement& element : elements) {
    if (element.after) bodies.push_back(element.after);
    if (element.before && element.reshaped) bodies.push_back(element.before);
  }
  const std::vector<std::optional<double>> volumes = MeasureVolumes(bodies, options.threads);
  auto next = volumes.begin();
  MeasuredRows rows;
  for (const ChangedElement& element : elements) {
    const std::optional<double> after = element.after ? *next++ : 0.0;
    std::optional<double> before = 0.0;
    if (element.before) before = element.reshaped ? *next++ : after;
    for (const Total::By by : {Total::By::kClass, Total::By::kMaterial}) {
      rows.Add(element, by, before, after);
    }
  }
  return rows.Take();
}

}  // namespace ifcrev::engine
