#include "platform/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace ifcrev::platform {

namespace {

// The cores of an outermost loop. Loops inside it take those that it leaves idle, so two models are
// read with a core each, and the larger one gets both when the other is done.
struct Cores {
  std::mutex mutex;
  std::condition_variable changed;
  int idle = 0;

  void Add(int count) {
    const std::lock_guard lock(mutex);
    idle += count;
    changed.notify_all();
  }
};

thread_local Cores* shared_cores = nullptr;

class Loop {
 public:
  Loop(Cores& cores, std::size_t tasks, absl::FunctionRef<void(std::size_t, unsigned)> work)
      : cores_(cores), tasks_(tasks), work_(work) {}

  void Run(std::size_t workers) {
    std::vector<std::thread> helpers;
    helpers.reserve(workers);
    for (unsigned worker = 1; worker < workers; ++worker) {
      try {
        helpers.emplace_back(&Loop::Help, this, worker);
      } catch (const std::system_error&) {
        break;  // The threads that did start share the work.
      }
    }
    Work(0);
    cores_.Add(1);
    for (std::thread& helper : helpers) helper.join();
    cores_.Add(-1);
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void Help(unsigned worker) {
    {
      std::unique_lock lock(cores_.mutex);
      cores_.changed.wait(lock, [&] { return cores_.idle > 0 || next_ >= tasks_; });
      if (next_ >= tasks_) return;
      --cores_.idle;
    }
    Work(worker);
    cores_.Add(1);
  }

  void Work(unsigned worker) {
    Cores* const outer = std::exchange(shared_cores, &cores_);
    try {
      for (std::size_t task = next_++; task < tasks_; task = next_++) work_(task, worker);
    } catch (...) {
      // Running out of memory must reach the caller, whichever thread met it.
      next_ = tasks_;
      std::call_once(failed_, [&] { failure_ = std::current_exception(); });
    }
    shared_cores = outer;
  }

  Cores& cores_;
  const std::size_t tasks_;
  absl::FunctionRef<void(std::size_t, unsigned)> work_;
  std::atomic<std::size_t> next_ = 0;
  std::exception_ptr failure_;
  std::once_flag failed_;
};

}  // namespace

void ParallelFor(unsigned threads, std::size_t tasks,
                 absl::FunctionRef<void(std::size_t, unsigned)> work) {
  const unsigned count = ThreadCount(threads);
  Cores own = {.idle = static_cast<int>(count) - 1};
  Loop(shared_cores != nullptr ? *shared_cores : own, tasks, work)
      .Run(std::min<std::size_t>(count, tasks));
}

void ParallelRanges(unsigned threads, std::size_t items, std::size_t grain,
                    absl::FunctionRef<void(std::size_t, std::size_t, unsigned)> work) {
  ParallelFor(threads, (items + grain - 1) / grain, [&](std::size_t task, unsigned worker) {
    work(task * grain, std::min(items, (task + 1) * grain), worker);
  });
}

}  // namespace ifcrev::platform
