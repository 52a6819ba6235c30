// Runs every comparer, on all cores.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "compare/comparison.h"

namespace ifcrev::engine {

struct Results {
  std::vector<Change> model;
  // By new object. Each change lists the objects that it affects.
  std::map<model::ObjectId, std::vector<Change>> modified;
  std::map<std::string, std::int64_t> ignored;
  double remeshed_gap = 0;
};

absl::StatusOr<Results> CompareAll(const compare::Comparison& comparison,
                                   const DiffOptions& options);

}  // namespace ifcrev::engine
