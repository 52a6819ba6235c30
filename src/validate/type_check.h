// Whether a value is of a type.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "validate/class_map.h"
#include "validate/fault.h"

namespace ifcrev::validate {

// One way in which a value is not of its type.
struct Mismatch {
  FaultKind kind;
  Severity severity;
  std::string detail;     // as in Fault
  std::string complaint;  // follows the attribute's name: "holds text where ..."
  std::string remedy;
};

// Remembers what each select allows, so keep one for each thread.
class TypeChecker {
 public:
  explicit TypeChecker(const ClassMap& classes) : classes_(classes) {}

  // Valid until the next call. Empty if the value fits.
  const std::vector<Mismatch>& Check(step::Parameter value, const schema::TypeUse& use);

 private:
  // `expected` is the type that messages name. Recursion is bounded by the nesting that the reader
  // accepts and by the depth of a schema's types.
  void CheckUse(step::Parameter value, const schema::TypeUse& use, std::size_t level,
                std::string_view expected);
  void CheckAggregate(step::Parameter value, const schema::TypeUse& use, std::size_t level,
                      std::string_view expected);
  void CheckType(step::Parameter value, const schema::Type& type, std::string_view expected);
  void CheckLiteral(step::Parameter value, const schema::Type& enumeration);
  void CheckPrimitive(step::Parameter value, const schema::TypeUse& use, std::string_view expected);
  void CheckWidth(step::Parameter text, std::string_view declared, std::string_view expected);
  // The class of what a reference refers to. Null if there is nothing more to check.
  const schema::Entity* Target(step::Parameter reference);
  bool Allows(const schema::Type& select, const schema::Entity* entity, const schema::Type* type);

  void WrongType(step::Parameter value, std::string_view expected, std::string remedy = {});
  void Note(Mismatch mismatch);

  const ClassMap& classes_;
  absl::flat_hash_map<std::pair<const schema::Type*, const void*>, bool> allowed_;
  std::vector<std::uint64_t> members_;  // the references in the aggregates being checked
  std::vector<Mismatch> mismatches_;
};

}  // namespace ifcrev::validate
