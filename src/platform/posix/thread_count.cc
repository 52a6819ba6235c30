#include <sched.h>

#include <algorithm>
#include <thread>

#include "platform/parallel.h"

namespace ifcrev::platform {

unsigned ThreadCount(unsigned requested) {
  if (requested > 0) return requested;
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return std::max(1, CPU_COUNT(&cores));
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace ifcrev::platform
