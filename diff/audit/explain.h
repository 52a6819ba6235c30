// Sorts the changes of a migration into explained, lost and unexplained.
#pragma once

#include <span>
#include <string>

#include "audit/finding_collector.h"
#include "audit/migrated_pair.h"

namespace ifcrev::audit {

// Adds a finding for every entry of `changes`, and for the resources that only took another form.
void ExplainChanges(const MigratedPair& pair, const ChangeSet& changes,
                    FindingCollector& collector);

// One modified object.
struct MigratedObject {
  const MigratedPair& pair;
  step::Instance before;
  step::Instance after;
  std::span<const Change> changes;

  const std::string& class_name() const { return after.class_name(); }
};

bool IsProxy(std::string_view class_name);

// What to say of a change of each kind. `detail` is the change in words.
FindingDraft ExplainClass(const MigratedObject& object);
FindingDraft ExplainAttribute(const MigratedObject& object, const Change& change,
                              std::string detail);

FindingDraft ExplainProperty(const MigratedObject& object, const Change& change,
                             std::string_view detail);
FindingDraft ExplainLink(const MigratedObject& object, const Change& change, std::string detail);
// Any other kind, on an object of the class `owner` or on the model.
FindingDraft ExplainOther(const MigratedPair& pair, std::string_view owner, const Change& change,
                          std::string detail);

inline FindingDraft Migrated(std::string attribute, std::string message, std::string detail = {}) {
  return {Topic::kMigrated,     Severity::kInfo,    code::kMigrated,
          std::move(attribute), std::move(message), "",
          std::move(detail)};
}

inline FindingDraft Unexplained(std::string attribute, std::string message,
                                std::string detail = {}) {
  return {Topic::kUnexplained,  Severity::kWarning, code::kUnexplained,
          std::move(attribute), std::move(message), "Confirm that this was meant.",
          std::move(detail)};
}

// A loss is an error if the new schema could have kept it.
inline FindingDraft Lost(bool avoidable, std::string attribute, std::string message,
                         std::string remedy, std::string detail = {}) {
  return {Topic::kLost,       avoidable ? Severity::kError : Severity::kWarning,
          code::kDataLost,    std::move(attribute),
          std::move(message), std::move(remedy),
          std::move(detail)};
}

}  // namespace ifcrev::audit
