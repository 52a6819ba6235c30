// Runs many tasks on shapes, in parallel and within one budget of work.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "absl/functional/function_ref.h"
#include "shape/evaluator.h"
#include "shape/work.h"

namespace ifcrev::engine {

// An evaluator for each model and worker, made when it is first needed.
class Evaluators {
 public:
  explicit Evaluators(unsigned threads);

  shape::Evaluator& Of(const model::CanonicalModel& model, unsigned worker) {
    return by_worker_[worker].try_emplace(&model, model).first->second;
  }

 private:
  std::vector<std::map<const model::CanonicalModel*, shape::Evaluator>> by_worker_;
};

// In the steps of shape::Work.
struct WorkBudget {
  std::uint64_t for_one;
  std::uint64_t for_all;
};

// Calls run(task, worker, work) for every task. Once the earlier tasks have spent the budget, the
// later ones get work that is spent already. Which those are does not depend on the threads.
void RunWithinBudget(unsigned threads, std::size_t tasks, const WorkBudget& budget,
                     absl::FunctionRef<void(std::size_t, unsigned, shape::Work&)> run);

}  // namespace ifcrev::engine
