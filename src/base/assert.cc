#include "base/assert.h"

#include <cstdio>
#include <cstdlib>

namespace ifcrev {

void AssertionFailed(const char* file, int line, const char* condition) {
  std::fprintf(stderr, "ifcrev: %s:%d: assertion failed: %s\n", file, line, condition);
  std::abort();
}

}  // namespace ifcrev
