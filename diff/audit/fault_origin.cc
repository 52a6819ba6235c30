#include "audit/fault_origin.h"

#include <algorithm>
#include <map>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "schema/renames.h"
#include "validate/class_map.h"
#include "validate/validate.h"

namespace ifcrev::audit {
namespace {

// Faults are matched within a class, but objects form one group because their class may change.
std::string_view GroupName(const step::Layout& layout, const schema::Entity* in_new_schema) {
  if (layout.role == step::Role::kObject) return {};
  return in_new_schema != nullptr ? in_new_schema->name : layout.name;
}

// The faults of the old model, under the names that classes and attributes have in the new schema.
class OldFaults {
 public:
  // Looks only at the classes in which the new model has faults.
  OldFaults(const MigratedPair& pair, const std::vector<validate::FaultLog::Entry>& new_faults,
            unsigned threads)
      : pair_(pair) {
    absl::flat_hash_set<std::string_view> faulty;
    for (const validate::FaultLog::Entry& entry : new_faults) {
      const step::Layout& layout = pair.new_model.table()[entry.instances[0]].layout();
      faulty.insert(GroupName(layout, layout.entity));
    }
    const step::Table& table = pair.old_model.table();
    const auto successor = [&](const step::Layout& layout) {
      return validate::EntityIn(layout, table, pair.new_schema());
    };
    const auto wanted = [&](const step::Layout& layout) {
      return faulty.contains(GroupName(layout, successor(layout)));
    };
    for (auto& [fault, instances] : validate::Validate(pair.old_model, threads, wanted)) {
      const step::Layout& layout = table[instances[0]].layout();
      const schema::Entity* entity = successor(layout);
      if (entity != nullptr && layout.entity != nullptr) {
        const schema::Attribute* attribute =
            schema::Counterpart(*layout.entity, fault.attribute, *entity);
        if (attribute != nullptr) fault.attribute = attribute->name;
      }
      FaultyInstances& group = groups_[{GroupName(layout, entity), fault.identity()}];
      group.instances.insert(instances.begin(), instances.end());
      for (const step::Index index : instances)
        group.hashes.insert(pair.old_model.Hash(table[index]));
    }
  }

  // Moves the instances that had the fault to the front, and returns how many they are.
  std::size_t Partition(const validate::Fault& fault, std::vector<step::Index>& instances) {
    const model::CanonicalModel& model = pair_.new_model;
    const step::Layout& layout = model.table()[instances[0]].layout();
    const bool objects = layout.role == step::Role::kObject;
    const FaultyInstances& group = groups_[{GroupName(layout, layout.entity), fault.identity()}];
    const auto had_it = [&](step::Index index) {
      const step::Instance instance = model.table()[index];
      if (!objects) return group.hashes.contains(model.Hash(instance));
      return group.instances.contains(pair_.OldObject(instance["GlobalId"].text()).index());
    };
    const std::size_t matched =
        std::stable_partition(instances.begin(), instances.end(), had_it) - instances.begin();
    // A resource has no identity, and its content may be written otherwise: go by the number.
    return objects ? matched
                   : std::max(matched, std::min(instances.size(), group.instances.size()));
  }

 private:
  struct FaultyInstances {
    absl::flat_hash_set<step::Index> instances;
    absl::flat_hash_set<std::uint64_t> hashes;
  };

  const MigratedPair& pair_;
  std::map<std::pair<std::string_view, FaultIdentity>, FaultyInstances> groups_;
};

}  // namespace

FindingDraft ExistingFaultDraft(const validate::Fault& fault) {
  FindingDraft draft = DraftOf(fault, Topic::kExisting);
  draft.severity = std::max(draft.severity, Severity::kWarning);
  return draft;
}

void AddFaultsByOrigin(const MigratedPair& pair, unsigned threads, FindingCollector& collector) {
  std::vector<validate::FaultLog::Entry> faults = validate::Validate(pair.new_model, threads);
  if (faults.empty()) return;
  OldFaults old_faults(pair, faults, threads);
  for (auto& [fault, instances] : faults) {
    const std::size_t existing = old_faults.Partition(fault, instances);
    collector.Add(ExistingFaultDraft(fault), std::span(instances).first(existing));
    collector.Add(DraftOf(fault, Topic::kIntroduced), std::span(instances).subspan(existing));
  }
}

}  // namespace ifcrev::audit
