// One rule of a policy, as its file states it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "config/settings_file.h"
#include "filter/selector.h"

namespace ifcrev::policy {

// What `forbid` takes, beside the names of statuses and kinds.
inline constexpr std::string_view kAnyChange = "any";
inline constexpr std::string_view kReidentified = "reidentified";

struct WantedProperty {
  std::string name;  // a pattern for "Name" or "Set.Name"
  Value value;
};

struct Rule {
  std::string name;
  bool only_warns = false;
  std::uint64_t allowed = 0;

  // It is about what all of these select,
  std::vector<filter::Selector> selectors;
  std::vector<WantedProperty> where;
  std::vector<std::string> places;  // the patterns of its `place`, which is among the selectors

  // and is broken by any of these.
  std::vector<std::string> forbidden;
  std::optional<double> max_move;      // metres
  std::optional<double> max_rotation;  // degrees
};

absl::StatusOr<std::vector<Rule>> RulesOf(const config::SettingsFile& file);

}  // namespace ifcrev::policy
