// Pairs the members of two unordered collections.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "absl/functional/function_ref.h"
#include "shape/transform.h"

namespace ifcrev::compare {

// Positions in the old and in the new collection.
struct Pairing {
  absl::InlinedVector<std::pair<std::size_t, std::size_t>, 4> pairs;
  std::vector<std::size_t> only_old;
  std::vector<std::size_t> only_new;

  bool complete() const { return only_old.empty() && only_new.empty(); }
};

// A collection, with a point for each member that is near for members that may be the same.
struct Anchored {
  std::size_t size;
  absl::FunctionRef<shape::Vec3(std::size_t)> anchor;
};

// Tries the members in their order, and then those whose anchors are within `reach`.
Pairing PairByPlace(Anchored old_members, Anchored new_members, double reach,
                    absl::FunctionRef<bool(std::size_t, std::size_t)> same);

}  // namespace ifcrev::compare
