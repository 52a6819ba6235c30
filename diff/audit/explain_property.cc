#include <optional>

#include "audit/explain.h"
#include "base/strings.h"
#include "validate/standard_sets.h"

namespace ifcrev::audit {
namespace {

bool IsStandard(const schema::Schema& schema, const Change& change) {
  const std::optional<validate::StandardSet> set = validate::FindStandardSet(schema, change.set);
  return set && set->Has(change.name);
}

// Whether a value only went to the name that the new schema's standard sets have for it.
bool IsRenamedProperty(const MigratedPair& pair, const Change& removed, const Change& added) {
  return removed.kind == added.kind && removed.new_value.is_null() && added.old_value.is_null() &&
         (removed.set == added.set || removed.name == added.name) &&
         removed.old_value == added.new_value && IsStandard(pair.new_schema(), added) &&
         !IsStandard(pair.new_schema(), removed) && !IsStandard(pair.old_schema(), added);
}

}  // namespace

FindingDraft ExplainProperty(const MigratedObject& object, const Change& change,
                             std::string_view detail) {
  const std::string& owner = object.class_name();
  const bool lost = change.new_value.is_null();
  for (const Change& other : object.changes) {
    const Change& removed = lost ? change : other;
    const Change& added = lost ? other : change;
    if (!IsRenamedProperty(object.pair, removed, added)) continue;
    return Migrated(
        added.set,
        Cat(owner, " has values under their standard names in ", object.pair.new_schema().name()),
        Cat(removed.set, ".", removed.name, " is now ", added.set, ".", added.name));
  }
  if (change.old_value.is_null()) {
    return Unexplained("", Cat(owner, " gained values"), Cat(change.set, ".", change.name));
  }
  if (lost) {
    return Lost(true, change.set, Cat(owner, " lost values from ", change.set),
                "Export them again: any schema can hold any property.", change.name);
  }
  return Unexplained(change.set, Cat(owner, " has other values in ", change.set),
                     Cat(change.name, " ", detail));
}

}  // namespace ifcrev::audit
