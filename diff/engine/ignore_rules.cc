#include "engine/ignore_rules.h"

#include <algorithm>

#include "base/strings.h"
#include "text/pattern.h"

namespace ifcrev::engine {
namespace {

bool FitsAny(const std::vector<std::string>& patterns, std::string_view text) {
  return std::any_of(patterns.begin(), patterns.end(),
                     [&](const std::string& pattern) { return text::FitsPattern(pattern, text); });
}

}  // namespace

bool IgnoresChange(const IgnoreRules& rules, const Change& change) {
  if (FitsAny(rules.kinds, KindName(change.kind))) return true;
  if (change.set.empty()) return false;
  return FitsAny(rules.sets, change.set) ||
         (!rules.properties.empty() && !change.name.empty() &&
          (FitsAny(rules.properties, change.name) ||
           FitsAny(rules.properties, Cat(change.set, ".", change.name))));
}

bool IgnoresObject(const IgnoreRules& rules, step::Instance object) {
  if (rules.classes.empty()) return false;
  const step::Layout& layout = object.layout();
  for (const schema::Entity* entity = layout.entity != nullptr ? layout.entity : layout.basis;
       entity != nullptr; entity = entity->supertype) {
    if (FitsAny(rules.classes, entity->name)) return true;
  }
  return FitsAny(rules.classes, layout.name);
}

void DropIgnoredChanges(const IgnoreRules& rules, compare::Findings& findings) {
  const auto dropped = std::erase_if(
      findings.changes, [&](const Change& change) { return IgnoresChange(rules, change); });
  if (dropped > 0)
    findings.ignored[compare::reason::kConfiguration] += static_cast<std::int64_t>(dropped);
}

void DropIgnoredAffected(const IgnoreRules& rules, const model::CanonicalModel& new_model,
                         compare::Findings& findings) {
  if (rules.classes.empty()) return;
  for (Change& change : findings.changes) {
    std::erase_if(change.affects, [&](const ObjectRef& affected) {
      const model::ObjectId object = new_model.Find(affected.id);
      return object != model::kNoObject && IgnoresObject(rules, new_model.instance(object));
    });
  }
}

}  // namespace ifcrev::engine
