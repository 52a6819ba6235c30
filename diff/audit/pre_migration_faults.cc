#include <algorithm>
#include <iterator>
#include <map>

#include "audit/fault_origin.h"
#include "audit/pre_migration.h"
#include "validate/validate.h"

namespace ifcrev::audit {
namespace {

Note TargetFaultNote(const validate::Fault& fault) {
  Note note = NoteOf(fault, Topic::kTarget);
  // A set that is standard now and will not be is more than a matter of naming.
  note.severity = std::min(fault.severity, Severity::kWarning);
  if (fault.kind == validate::FaultKind::kMissingValue) {
    note.code = code::kAttributeRequired;
  } else if (fault.kind == validate::FaultKind::kUnknownLiteral) {
    note.code = code::kLiteralRemoved;
  } else if (fault.kind == validate::FaultKind::kInverseCount) {
    note.code = code::kRule;
    note.rule = fault.attribute;
  } else if (fault.rule.empty()) {
    note.code = code::kAttributeType;
  }
  return note;
}

}  // namespace

void ForecastFaults(const model::CanonicalModel& model, const validate::ClassMap& classes,
                    unsigned threads, FindingBook& book) {
  std::map<FaultIdentity, std::vector<step::Index>> already;
  for (const auto& [fault, instances] : validate::Validate(model, threads)) {
    book.Add(ExistingFaultNote(fault), instances);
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
    book.Add(TargetFaultNote(fault), instances);
  }
}

}  // namespace ifcrev::audit
