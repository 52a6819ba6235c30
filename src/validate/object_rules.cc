#include "validate/object_rules.h"

#include <utility>

#include "validate/class_map.h"

namespace ifcrev::validate {

std::vector<Fault> ObjectRules::Check(model::ObjectId object) {
  if (const schema::Entity* entity = EntityOf(model_.instance(object))) {
    CheckPredefinedType(object, *entity);
    CheckContainment(object, *entity);
    CheckReferences(object, *entity);
    CheckComposition(object, *entity);
    CheckPropertySets(object, *entity);
  }
  return std::exchange(faults_, {});
}

const schema::Entity* ObjectRules::EntityOf(step::Instance instance) {
  const auto [known, is_new] = entities_.try_emplace(&instance.layout());
  if (is_new) known->second = EntityIn(instance.layout(), model_.table(), schema_);
  return known->second;
}

}  // namespace ifcrev::validate
