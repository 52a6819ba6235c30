// What one object adds to the totals.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "model/canonical_model.h"

namespace ifcrev::engine {

inline constexpr std::string_view kVolumeUnit = "m3";

struct Amount {
  std::string quantity;
  std::string unit;
  double value = 0;  // in SI
};

// The quantities that the object states and that it makes sense to add up, each name once.
std::vector<Amount> AmountsOf(const model::CanonicalModel& model, model::ObjectId object);

// Remembers the names that it has made, so keep one for each model and thread.
class MaterialNames {
 public:
  explicit MaterialNames(const model::CanonicalModel& model) : model_(model) {}

  // "Concrete", or "Brick + Plaster" for several. Empty for a type, or an object without any.
  std::string Of(model::ObjectId object);

 private:
  const model::CanonicalModel& model_;
  absl::flat_hash_map<step::Index, std::vector<std::string>> names_;
};

}  // namespace ifcrev::engine
