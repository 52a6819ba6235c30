// Gathers what an audit notices into findings.
#pragma once

#include <map>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "ifcrev/audit.h"
#include "model/canonical_model.h"
#include "validate/fault.h"

namespace ifcrev::audit {

// The values of Finding::code.
namespace code {
inline constexpr std::string_view kEntityRemoved = "entity-removed";
inline constexpr std::string_view kEntityRenamed = "entity-renamed";
inline constexpr std::string_view kEntityAbstract = "entity-abstract";
inline constexpr std::string_view kEntityDeprecated = "entity-deprecated";
inline constexpr std::string_view kAttributeRequired = "attribute-required";
inline constexpr std::string_view kAttributeRemoved = "attribute-removed";
inline constexpr std::string_view kAttributeMoved = "attribute-moved";
inline constexpr std::string_view kAttributeType = "attribute-type";
inline constexpr std::string_view kLiteralRemoved = "literal-removed";
inline constexpr std::string_view kInvalidInstance = "invalid-instance";
inline constexpr std::string_view kRule = "rule";
inline constexpr std::string_view kObjectLost = "object-lost";
inline constexpr std::string_view kDataLost = "data-lost";
inline constexpr std::string_view kClassDowngraded = "class-downgraded";
inline constexpr std::string_view kMigrated = "migrated";
inline constexpr std::string_view kUnexplained = "unexplained";
}  // namespace code

// What there is to say of some instances of one class. Drafts that agree in topic, severity, class,
// code, attribute and message become one Finding.
struct FindingDraft {
  Topic topic;
  Severity severity;
  std::string_view code;
  std::string attribute;
  std::string message;  // a sentence; with a `detail`, one that the details can follow
  std::string remedy;
  // What differs between drafts that are otherwise one finding, such as the value that was lost.
  std::string detail;
  std::string rule;
  bool in_old_model = false;
};

// A fault in a model's own schema.
FindingDraft DraftOf(const validate::Fault& fault, Topic topic);

class FindingCollector {
 public:
  // Where there is only one model, it is both.
  FindingCollector(const model::CanonicalModel& old_model, const model::CanonicalModel& new_model)
      : old_model_(old_model), new_model_(new_model) {}

  // The instances are of one class. Without any, the draft is dropped.
  void Add(FindingDraft draft, std::span<const step::Index> instances);
  // A null instance stands for the model as a whole.
  void Add(FindingDraft draft, step::Instance instance);

  // In the order of Audit::findings.
  std::vector<Finding> Finish();

 private:
  struct DraftGroup {
    FindingDraft draft;
    std::vector<step::Index> instances;
    std::map<std::string, std::size_t> details;  // each with how often it came
  };
  using Key = std::tuple<Topic, Severity, std::string, std::string_view, std::string, std::string>;

  DraftGroup& GroupFor(FindingDraft draft, const std::string& class_name);
  const model::CanonicalModel& ModelOf(const FindingDraft& draft) const {
    return draft.in_old_model ? old_model_ : new_model_;
  }

  const model::CanonicalModel& old_model_;
  const model::CanonicalModel& new_model_;
  std::map<Key, DraftGroup> groups_;
};

}  // namespace ifcrev::audit
