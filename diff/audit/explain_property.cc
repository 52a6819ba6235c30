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
bool IsRenamedProperty(const MigratedPair& pair, const Change& gone, const Change& come) {
  return gone.kind == come.kind && gone.new_value.is_null() && come.old_value.is_null() &&
         (gone.set == come.set || gone.name == come.name) && gone.old_value == come.new_value &&
         IsStandard(pair.new_schema(), come) && !IsStandard(pair.new_schema(), gone) &&
         !IsStandard(pair.old_schema(), come);
}

}  // namespace

Note ExplainProperty(const MigratedObject& object, const Change& change, std::string_view detail) {
  const std::string& owner = object.class_name();
  const bool lost = change.new_value.is_null();
  for (const Change& other : object.changes) {
    const Change& gone = lost ? change : other;
    const Change& come = lost ? other : change;
    if (!IsRenamedProperty(object.pair, gone, come)) continue;
    return Migrated(
        come.set,
        Cat(owner, " has values under their standard names in ", object.pair.new_schema().name()),
        Cat(gone.set, ".", gone.name, " is now ", come.set, ".", come.name));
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
