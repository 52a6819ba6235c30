// Preconditions and invariants.
#pragma once

namespace ifcrev {

#ifdef IFCREV_ASSERTIONS
inline constexpr bool kAssertions = true;
#else
inline constexpr bool kAssertions = false;
#endif

[[noreturn]] void AssertionFailed(const char* file, int line, const char* condition);

}  // namespace ifcrev

// States what must hold whatever the input is, so a failure is a fault of ifcrev. The condition is
// always compiled, and is evaluated only with the CMake option IFCREV_ASSERTIONS, which the
// sanitizers and the fuzzers turn on.
#define IFCREV_ASSERT(...)                                           \
  (::ifcrev::kAssertions && !(__VA_ARGS__)                           \
       ? ::ifcrev::AssertionFailed(__FILE__, __LINE__, #__VA_ARGS__) \
       : static_cast<void>(0))
