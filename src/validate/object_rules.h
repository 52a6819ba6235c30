// The rules about an object and its relationships. They cost time only for the objects asked about.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "model/canonical_model.h"
#include "validate/fault.h"
#include "validate/standard_sets.h"

namespace ifcrev::validate {

inline constexpr std::string_view kOneContainerRule = "ContainedInStructure";

// Remembers classes and standard sets, so keep one for each thread.
class ObjectRules {
 public:
  // The rules are those of `schema`, which need not be the model's own.
  ObjectRules(const model::CanonicalModel& model, const schema::Schema& schema)
      : model_(model), schema_(schema) {}

  // A fault in a relationship is reported on its related object.
  std::vector<Fault> Check(model::ObjectId object);

 private:
  // In predefined_type.cc.
  void CheckPredefinedType(model::ObjectId object, const schema::Entity& entity);

  // In spatial_rules.cc.
  void CheckContainment(model::ObjectId object, const schema::Entity& entity);
  void CheckReferences(model::ObjectId object, const schema::Entity& entity);
  void CheckComposition(model::ObjectId object, const schema::Entity& entity);

  // In property_rules.cc.
  void CheckPropertySets(model::ObjectId object, const schema::Entity& entity);
  void CheckPropertyNames(model::ObjectId object, step::Instance set, const std::string& name,
                          const StandardSet& standard);

  const schema::Entity* EntityOf(step::Instance instance);
  const std::string& ClassOf(model::ObjectId object) const {
    return model_.instance(object).class_name();
  }

  const model::CanonicalModel& model_;
  const schema::Schema& schema_;
  absl::flat_hash_map<const step::Layout*, const schema::Entity*> entities_;
  absl::flat_hash_map<std::string, std::optional<StandardSet>> standard_sets_;
  std::vector<Fault> faults_;
};

}  // namespace ifcrev::validate
