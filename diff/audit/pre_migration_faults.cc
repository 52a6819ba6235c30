#include <algorithm>
#include <iterator>
#include <map>

#include "audit/fault_origin.h"
#include "audit/pre_migration.h"
#include "validate/validate.h"

namespace ifcrev::audit {
namespace {

FindingDraft TargetFaultDraft(const validate::Fault& fault) {
  FindingDraft draft = DraftOf(fault, Topic::kTarget);
  // A set that is standard now and will not be is more than a matter of naming.
  draft.severity = std::min(fault.severity, Severity::kWarning);
  if (fault.kind == validate::FaultKind::kMissingValue) {
    draft.code = code::kAttributeRequired;
  } else if (fault.kind == validate::FaultKind::kUnknownLiteral) {
    draft.code = code::kLiteralRemoved;
  } else if (fault.kind == validate::FaultKind::kInverseCount) {
    draft.code = code::kRule;
    draft.rule = fault.attribute;
  } else if (fault.rule.empty()) {
    draft.code = code::kAttributeType;
  }
  return draft;
}

}  // namespace

void CheckFaultsInTarget(const model::CanonicalModel& model, const validate::ClassMap& classes,
                         unsigned threads, FindingCollector& collector) {
  std::map<FaultIdentity, std::vector<step::Index>> already;
  for (const auto& [fault, instances] : validate::Validate(model, threads)) {
    collector.Add(ExistingFaultDraft(fault), instances);
    std::vector<step::Index>& known = already[fault.identity()];
    known.insert(known.end(), instances.begin(), instances.end());
  }
  if (&classes.schema() == &model.table().schema()) return;
  for (auto& [identity, known] : already) std::sort(known.begin(), known.end());
  for (auto& [fault, instances] : validate::ValidateAs(model, classes, threads)) {
    const std::vector<step::Index>& known = already[fault.identity()];
    std::erase_if(instances, [&known](step::Index index) {
      return std::binary_search(known.begin(), known.end(), index);
    });
    collector.Add(TargetFaultDraft(fault), instances);
  }
}

}  // namespace ifcrev::audit
