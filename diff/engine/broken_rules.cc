#include "engine/broken_rules.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/strings.h"
#include "model/old_ids.h"
#include "model/relationships.h"
#include "validate/object_rules.h"

namespace ifcrev::engine {
namespace {

bool ChangesAttribute(const Change& change, std::string_view name) {
  return change.kind == ChangeKind::kAttribute && change.name == name;
}

// Whether any rule reads what the change is about.
bool CanBreakRule(const Change& change) {
  switch (change.kind) {
    case ChangeKind::kProperty:
    case ChangeKind::kQuantity:
      return change.old_value.is_null() && validate::HasReservedPrefix(change.set);
    case ChangeKind::kAttribute:
      return change.name.ends_with("Type");
    case ChangeKind::kClass:
    case ChangeKind::kType:
    case ChangeKind::kSpatial:
    case ChangeKind::kRelationship:
    case ChangeKind::kPlacement:
      return true;
    default:
      return false;
  }
}

bool LeadsTo(const Change& change, const validate::Fault& fault) {
  switch (fault.kind) {
    case validate::FaultKind::kUnlabelled:
      return ChangesAttribute(change, "PredefinedType") || ChangesAttribute(change, fault.detail);
    case validate::FaultKind::kTypeOverridden:
      return ChangesAttribute(change, "PredefinedType") || change.kind == ChangeKind::kType;
    case validate::FaultKind::kContainment:
      return change.kind == ChangeKind::kSpatial;
    case validate::FaultKind::kUncontained:
      return change.kind == ChangeKind::kSpatial || change.relationship == "IfcRelAggregates";
    case validate::FaultKind::kComposition:
      return ChangesAttribute(change, "CompositionType") ||
             change.relationship == "IfcRelAggregates";
    case validate::FaultKind::kPlacement:
      return change.kind == ChangeKind::kPlacement;
    case validate::FaultKind::kMisplacedSet:
      return change.set == fault.attribute;
    case validate::FaultKind::kUnknownProperty:
      return change.set == fault.attribute &&
             Cat(change.name, ".").starts_with(Cat(fault.detail, "."));
    default:
      return false;
  }
}

void Mark(Change& change, const validate::Fault& fault) {
  if (std::count(change.breaks.begin(), change.breaks.end(), fault.rule) == 0) {
    change.breaks.push_back(fault.rule);
  }
}

class BrokenRuleMarker {
 public:
  BrokenRuleMarker(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
                   const std::vector<Reidentification>& reidentified)
      : old_model_(old_model),
        new_model_(new_model),
        old_rules_(old_model, old_model.table().schema()),
        new_rules_(new_model, new_model.table().schema()),
        old_ids_(reidentified) {}

  void MarkObject(ObjectChange& changed) {
    std::vector<Change>& changes = changed.changes;
    if (std::none_of(changes.begin(), changes.end(), CanBreakRule)) return;
    const model::ObjectId object = new_model_.Find(changed.object.id);
    if (object == model::kNoObject) return;
    for (const validate::Fault& fault : NewFaults(object)) {
      const bool caused = std::any_of(changes.begin(), changes.end(),
                                      [&](const Change& change) { return LeadsTo(change, fault); });
      for (Change& change : changes) {
        if (caused ? LeadsTo(change, fault) : change.kind == ChangeKind::kClass)
          Mark(change, fault);
      }
    }
    for (Change& change : changes) {
      if (ChangesAttribute(change, "PredefinedType")) {
        MarkDependents(change, object, "IfcRelDefinesByType", validate::FaultKind::kTypeOverridden);
      } else if (ChangesAttribute(change, "CompositionType") || change.kind == ChangeKind::kClass) {
        MarkDependents(change, object, "IfcRelAggregates", validate::FaultKind::kComposition);
      } else if (change.kind == ChangeKind::kSpatial) {
        MarkDependents(change, object, "IfcRelAggregates", validate::FaultKind::kUncontained);
      }
    }
  }

 private:
  // The errors and warnings that an object of the new model did not have in the old one.
  std::vector<validate::Fault> NewFaults(model::ObjectId object) {
    std::vector<validate::Fault> faults = new_rules_.Check(object);
    std::erase_if(faults,
                  [](const validate::Fault& fault) { return fault.severity == Severity::kInfo; });
    if (faults.empty()) return faults;
    const std::string_view id = new_model_.object(object).id;
    const model::ObjectId before = old_model_.Find(old_ids_.OldOf(id));
    if (before == model::kNoObject) return faults;
    for (const validate::Fault& had : old_rules_.Check(before)) {
      std::erase_if(
          faults, [&](const validate::Fault& fault) { return fault.identity() == had.identity(); });
    }
    return faults;
  }

  // A change on a type or a whole can put its occurrences or parts at fault.
  void MarkDependents(Change& change, model::ObjectId object, step::Symbol relationship,
                      validate::FaultKind fault_kind) {
    for (const step::Instance dependent : model::Linked(new_model_, object, relationship, false)) {
      const model::ObjectId id = new_model_.ObjectOf(dependent);
      if (id == model::kNoObject) continue;
      for (const validate::Fault& fault : NewFaults(id)) {
        if (fault.kind == fault_kind) return Mark(change, fault);
      }
    }
  }

  const model::CanonicalModel& old_model_;
  const model::CanonicalModel& new_model_;
  validate::ObjectRules old_rules_;
  validate::ObjectRules new_rules_;
  model::OldIds old_ids_;
};

}  // namespace

void MarkBrokenRules(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model,
                     ChangeSet& changes) {
  BrokenRuleMarker marker(old_model, new_model, changes.reidentified);
  for (ObjectChange& changed : changes.objects) marker.MarkObject(changed);
}

}  // namespace ifcrev::engine
