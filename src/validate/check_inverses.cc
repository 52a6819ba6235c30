#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "schema/names.h"
#include "schema/queries.h"
#include "validate/checks.h"
#include "validate/object_rules.h"

namespace ifcrev::validate {
namespace {

// An inverse that is no aggregate needs exactly one referrer.
schema::Level BoundsOf(const schema::Inverse& inverse) {
  return inverse.type.levels.empty() ? schema::Level{.lower = 1, .upper = 1}
                                     : inverse.type.levels[0];
}

// The object rules check the first, in better words. The second is a slip in IFC4X2, which
// would make every polyline the axis of an alignment.
bool IsExempt(const schema::Inverse& inverse) {
  return inverse.name == kOneContainerRule ||
         (inverse.name == "PositioningElement" && inverse.type.levels.empty());
}

// The bounded inverses of the classes that the file uses, each with the classes that have it.
std::map<const schema::Inverse*, std::vector<const MappedClass*>> BoundedInverses(
    const ClassMap& classes) {
  std::map<const schema::Inverse*, std::vector<const MappedClass*>> holders;
  for (const MappedClass& mapped : classes.classes()) {
    if (!mapped.wanted || mapped.slots.empty() || mapped.instances.empty()) continue;
    for (const schema::Inverse* inverse : schema::AllInverses(*mapped.entity)) {
      const schema::Level bounds = BoundsOf(*inverse);
      const bool bounded = bounds.lower > 0 || bounds.upper != schema::Level::kUnbounded;
      if (bounded && inverse->type.entity != nullptr && !IsExempt(*inverse)) {
        holders[inverse].push_back(&mapped);
      }
    }
  }
  return holders;
}

// What the instances of an inverse's class refer to through its attribute: sorted, and once for
// each instance that refers.
std::vector<step::Index> ReferredTo(const ClassMap& classes, const schema::Inverse& inverse) {
  std::vector<step::Index> targets;
  for (const MappedClass& source : classes.classes()) {
    if (source.entity == nullptr || !source.entity->IsA(inverse.type.name)) continue;
    const std::size_t position =
        std::find_if(source.slots.begin(), source.slots.end(),
                     [&](const MappedSlot& slot) {
                       return slot.attribute != nullptr &&
                              schema::SameName(slot.attribute->name, inverse.attribute);
                     }) -
        source.slots.begin();
    if (position == source.slots.size()) continue;
    for (const step::Index index : source.instances) {
      const std::size_t first = targets.size();
      for (const step::Reference& reference : classes.table().columns().ReferencesOf(index)) {
        if (reference.slot == position) targets.push_back(reference.target);
      }
      std::sort(targets.begin() + first, targets.end());
      targets.erase(std::unique(targets.begin() + first, targets.end()), targets.end());
    }
  }
  if (!std::is_sorted(targets.begin(), targets.end())) std::sort(targets.begin(), targets.end());
  return targets;
}

Fault InverseFault(const std::string& class_name, const schema::Inverse& inverse, bool too_many,
                   std::string_view schema) {
  const schema::Level bounds = BoundsOf(inverse);
  return {.kind = FaultKind::kInverseCount,
          .attribute = std::string(inverse.name),
          .detail = too_many ? "many" : "few",
          .message =
              Cat(class_name, " is in the ", inverse.attribute, " of too ",
                  too_many ? "many " : "few ", inverse.type.name, ": in ", schema, " its inverse ",
                  inverse.name, too_many ? " allows at most " : " needs at least ",
                  too_many ? bounds.upper : bounds.lower, "."),
          .remedy = too_many ? Cat("Take it out of the surplus ", inverse.type.name,
                                   ", or give each its own copy.")
                             : Cat("Add the ", inverse.type.name, ", or remove the instance.")};
}

}  // namespace

void CheckInverses(const ClassMap& classes, FaultLog& log) {
  for (const auto& [inverse, holders] : BoundedInverses(classes)) {
    const schema::Level bounds = BoundsOf(*inverse);
    const std::vector<step::Index> targets = ReferredTo(classes, *inverse);
    if (targets.empty() && bounds.lower == 0) continue;
    for (const MappedClass* holder : holders) {
      std::vector<step::Index> with_few;
      std::vector<step::Index> with_many;
      auto next = targets.begin();
      for (const step::Index index : holder->instances) {
        while (next != targets.end() && *next < index) ++next;
        std::int64_t count = 0;
        for (; next != targets.end() && *next == index; ++next) ++count;
        if (count < bounds.lower) with_few.push_back(index);
        if (bounds.upper != schema::Level::kUnbounded && count > bounds.upper)
          with_many.push_back(index);
      }
      const std::string& name = holder->layout->name;
      log.Add(with_few, InverseFault(name, *inverse, false, classes.schema().name()));
      log.Add(with_many, InverseFault(name, *inverse, true, classes.schema().name()));
    }
  }
}

}  // namespace ifcrev::validate
