#include "engine/shape_tasks.h"

#include <algorithm>
#include <atomic>

#include "platform/parallel.h"

namespace ifcrev::engine {

Evaluators::Evaluators(unsigned threads) : by_worker_(platform::ThreadCount(threads)) {}

// The budget is looked at between batches. They grow while the tasks are cheap, so that starting
// threads costs little.
void RunWithinBudget(unsigned threads, std::size_t tasks, const WorkBudget& budget,
                     absl::FunctionRef<void(std::size_t, unsigned, shape::Work&)> run) {
  constexpr std::size_t kLeastBatch = 16;
  constexpr std::size_t kMostBatch = 256;
  std::atomic<std::uint64_t> spent = 0;
  for (std::size_t begin = 0, batch = kLeastBatch; begin < tasks;) {
    const std::uint64_t before = spent;
    const std::uint64_t limit = before < budget.for_all ? budget.for_one : 0;
    const std::size_t count = std::min(batch, tasks - begin);
    platform::ParallelFor(threads, count, [&](std::size_t task, unsigned worker) {
      shape::Work work(limit);
      run(begin + task, worker, work);
      spent += limit - work.left();
    });
    begin += count;
    batch = spent - before <= budget.for_one ? std::min(2 * batch, kMostBatch) : kLeastBatch;
  }
}

}  // namespace ifcrev::engine
