// Finds the objects that use a resource.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/canonical_model.h"

namespace ifcrev::audit {

// Holds every reference of a model backwards, so make one only when it is needed.
class ReverseReferences {
 public:
  explicit ReverseReferences(const model::CanonicalModel& model);

  // The objects that reach any of the instances, or that they describe or relate. Sorted.
  std::vector<model::ObjectId> UsersOf(std::span<const step::Index> instances);

 private:
  const model::CanonicalModel& model_;
  std::vector<std::uint32_t> first_user_;  // for each instance, and one more
  std::vector<step::Index> users_;
  std::vector<bool> seen_;
};

}  // namespace ifcrev::audit
