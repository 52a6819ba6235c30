// Work on all cores.
#pragma once

#include <cstddef>

#include "absl/functional/function_ref.h"

namespace ifcrev::platform {

// The number of threads that `requested` stands for: 0 means every core that the process may use.
unsigned ThreadCount(unsigned requested);

// Calls work(task, worker) once for each task in [0, tasks), and returns when all are done. Tasks
// start in order. `worker` is below ThreadCount(threads), and calls with one worker never overlap.
// A loop inside another shares its cores, so a task must not wait for one that has not started.
void ParallelFor(unsigned threads, std::size_t tasks,
                 absl::FunctionRef<void(std::size_t task, unsigned worker)> work);

// Calls work(begin, end, worker) for runs of at most `grain` items that together cover [0, items).
void ParallelRanges(unsigned threads, std::size_t items, std::size_t grain,
                    absl::FunctionRef<void(std::size_t, std::size_t, unsigned)> work);

}  // namespace ifcrev::platform
