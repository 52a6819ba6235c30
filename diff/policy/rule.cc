#include "policy/rule.h"

#include "base/status.h"
#include "base/strings.h"
#include "config/name_validation.h"
#include "text/pattern.h"

namespace ifcrev::policy {
namespace {

absl::Status ReadForbidden(const config::SettingsFile& file, const config::Setting& setting,
                           Rule& rule) {
  std::vector<std::string_view> names = config::StatusNames();
  for (const std::string_view kind : config::KindNames()) names.push_back(kind);
  names.insert(names.end(), {kReidentified, kAnyChange});
  IFCREV_ASSIGN_OR_RETURN(rule.forbidden, file.Texts(setting));
  for (const std::string& word : rule.forbidden) {
    IFCREV_RETURN_IF_ERROR(file.At(setting, config::CheckPattern(word, names, "change")));
  }
  return absl::OkStatus();
}

// TOML reads an unquoted Pset_WallCommon.LoadBearing as a table in a table.
absl::Status ReadWhere(const config::SettingsFile& file, const config::Setting& table,
                       const std::string& prefix, Rule& rule) {
  if (table.kind != config::Setting::Kind::kTable) {
    return file.Error(table, "where takes a table such as { LoadBearing = true }");
  }
  for (const config::Setting& setting : table.members) {
    if (setting.kind == config::Setting::Kind::kTable) {
      IFCREV_RETURN_IF_ERROR(ReadWhere(file, setting, Cat(prefix, setting.key, "."), rule));
    } else if (setting.scalar.is_null()) {
      return file.Error(setting, Cat(setting.key, " takes text, a number, true or false"));
    } else {
      rule.where.push_back({prefix + setting.key, setting.scalar});
    }
  }
  return absl::OkStatus();
}

absl::Status ReadSelection(const config::SettingsFile& file, const config::Setting& setting,
                           Rule& rule) {
  IFCREV_ASSIGN_OR_RETURN(const std::vector<std::string> texts, file.Texts(setting));
  if (setting.key == "filter") {
    for (const std::string& expression : texts) {
      absl::StatusOr<filter::Selector> selector = filter::ParseSelector(expression);
      IFCREV_RETURN_IF_ERROR(file.At(setting, selector.status()));
      rule.selectors.push_back(*std::move(selector));
    }
    return absl::OkStatus();
  }
  const absl::StatusOr<filter::Condition> condition = filter::Condition::Make(setting.key, texts);
  IFCREV_RETURN_IF_ERROR(file.At(setting, condition.status()));
  rule.selectors.push_back({.alternatives = {{*condition}}});
  if (setting.key == "place") rule.places = texts;
  return absl::OkStatus();
}

absl::Status ReadRuleSetting(const config::SettingsFile& file, const config::Setting& setting,
                             Rule& rule) {
  if (setting.key == "name") {
    IFCREV_ASSIGN_OR_RETURN(rule.name, file.Text(setting));
  } else if (setting.key == "severity") {
    IFCREV_ASSIGN_OR_RETURN(const std::string severity, file.Text(setting));
    rule.only_warns = text::FitsPattern(severity, "warning");
    return file.At(setting, config::CheckPattern(severity, {"error", "warning"}, "value"));
  } else if (setting.key == "allow") {
    const std::int64_t* count = setting.scalar.integer();
    if (count == nullptr || *count < 0) {
      return file.Error(setting, "allow takes the number of violations to bear, such as 10");
    }
    rule.allowed = *count;
  } else if (setting.key == "max_move") {
    IFCREV_ASSIGN_OR_RETURN(rule.max_move, file.Length(setting));
  } else if (setting.key == "max_rotation") {
    IFCREV_ASSIGN_OR_RETURN(rule.max_rotation, file.Angle(setting));
  } else if (setting.key == "forbid") {
    return ReadForbidden(file, setting, rule);
  } else if (setting.key == "where") {
    return ReadWhere(file, setting, "", rule);
  } else {
    return ReadSelection(file, setting, rule);
  }
  return absl::OkStatus();
}

absl::StatusOr<Rule> RuleOf(const config::SettingsFile& file, const config::Setting& table) {
  IFCREV_RETURN_IF_ERROR(
      file.CheckTable(table, {"name", "forbid", "max_move", "max_rotation", "class", "place", "id",
                              "property", "file", "filter", "where", "allow", "severity"}));
  Rule rule{.name = Cat("The rule on line ", table.line)};
  for (const config::Setting& setting : table.members) {
    IFCREV_RETURN_IF_ERROR(ReadRuleSetting(file, setting, rule));
  }
  if (rule.forbidden.empty() && !rule.max_move && !rule.max_rotation) {
    return file.Error(table,
                      "nothing can break this rule; give it forbid, max_move or max_rotation");
  }
  return rule;
}

}  // namespace

absl::StatusOr<std::vector<Rule>> RulesOf(const config::SettingsFile& file) {
  IFCREV_RETURN_IF_ERROR(file.CheckTable(file.root(), {"rule"}));
  std::vector<Rule> rules;
  for (const config::Setting& list : file.root().members) {
    if (list.kind != config::Setting::Kind::kList) {
      return file.Error(list, "start each rule with [[rule]], in double brackets");
    }
    for (const config::Setting& table : list.members) {
      IFCREV_ASSIGN_OR_RETURN(rules.emplace_back(), RuleOf(file, table));
    }
  }
  if (rules.empty()) return file.Error(file.root(), "there is no rule; start each with [[rule]]");
  return rules;
}

}  // namespace ifcrev::policy
