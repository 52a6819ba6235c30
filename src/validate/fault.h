// What is wrong with an instance, measured against a schema.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "ifcrev/audit.h"
#include "step/instance.h"

namespace ifcrev::validate {

enum class FaultKind : std::uint8_t {
  // Of an instance's form:
  kUnknownClass,
  kAbstractClass,
  kAttributeCount,
  kRepeatedNumber,
  kMissingValue,
  kWrongType,
  kUnknownLiteral,
  kBounds,
  kRepeatedMember,
  kDangling,
  kUnreadable,
  kGlobalIdForm,
  kInverseCount,
  // Against a rule:
  kRepeatedGlobalId,
  kUnlabelled,
  kTypeOverridden,
  kContainment,
  kUncontained,
  kComposition,
  kPlacement,
  kUnknownSet,
  kMisplacedSet,
  kUnknownProperty,
};

struct Fault {
  FaultKind kind = FaultKind::kWrongType;
  Severity severity = Severity::kError;
  std::string rule;       // the name of the rule that it breaks, if any
  std::string attribute;  // or a property set
  std::string detail;     // with the kind and attribute, tells it from other faults in any schema
  // Names the class, but no instance: those with the same message are reported together.
  // For an unknown property it has no full stop: the properties' names, from `detail`, follow.
  std::string message;
  std::string remedy;

  // Equal for the same fault in two schemas, whose words may differ.
  auto identity() const { return std::tie(kind, attribute, detail); }
};

// Faults, each with all the instances that have it.
class FaultLog {
 public:
  struct Entry {
    Fault fault;
    std::vector<step::Index> instances;
  };

  void Add(step::Index instance, Fault fault) {
    InstancesWith(std::move(fault)).push_back(instance);
  }
  void Add(const std::vector<step::Index>& instances, Fault fault);

  // Empties the log. Entries are sorted by message, and instances in file order, once each.
  std::vector<Entry> Take();

 private:
  std::vector<step::Index>& InstancesWith(Fault fault);

  std::map<std::pair<std::string, std::string>, Entry> by_message_;  // and detail
};

}  // namespace ifcrev::validate
