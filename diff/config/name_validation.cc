#include "config/name_validation.h"

#include <algorithm>

#include "base/strings.h"
#include "ifcrev/change_set.h"
#include "schema/builtin.h"
#include "text/pattern.h"
#include "text/suggest.h"

namespace ifcrev::config {

std::vector<std::string_view> KindNames() {
  std::vector<std::string_view> names;
  for (int kind = 0; kind <= static_cast<int>(ChangeKind::kFile); ++kind) {
    names.push_back(KindName(static_cast<ChangeKind>(kind)));
  }
  return names;
}

std::vector<std::string_view> StatusNames() {
  return {StatusName(ObjectStatus::kAdded), StatusName(ObjectStatus::kRemoved),
          StatusName(ObjectStatus::kModified), "affected"};
}

absl::Status CheckPattern(std::string_view pattern, const std::vector<std::string_view>& names,
                          std::string_view what) {
  const auto fits = [&](std::string_view name) { return text::FitsPattern(pattern, name); };
  if (std::any_of(names.begin(), names.end(), fits)) return absl::OkStatus();
  return absl::InvalidArgumentError(
      Cat("unknown ", what, " \"", pattern, "\"", text::DidYouMean(pattern, names)));
}

absl::Status CheckClassPattern(std::string_view pattern) {
  if (text::HasWildcard(pattern)) return absl::OkStatus();
  std::vector<std::string_view> names;
  for (const std::string_view schema_name : schema::BuiltinNames()) {
    const schema::Schema& schema = *schema::FindBuiltin(schema_name);
    if (schema.FindEntity(pattern) != nullptr) return absl::OkStatus();
    for (const schema::Entity& entity : schema.entities()) names.push_back(entity.name);
  }
  const std::string hint = text::DidYouMean(
      text::FitsPattern("ifc*", pattern) ? std::string(pattern) : Cat("Ifc", pattern), names);
  return absl::InvalidArgumentError(
      Cat("unknown class \"", pattern, "\"",
          hint.empty() ? "; end it with * if it is a class outside the standard" : hint));
}

}  // namespace ifcrev::config
