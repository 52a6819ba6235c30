// Caps the arithmetic that one B-rep may take.
#pragma once

#include <algorithm>
#include <cstddef>

namespace ifcrev::shape {

// It counts steps, each about the work of adding one control point to a sum, and never time, so
// that the outcome is the same on every machine.
class WorkLimit {
 public:
  // False once the limit is reached.
  bool Spend(std::size_t steps) {
    left_ -= std::min(left_, steps);
    return left_ > 0;
  }
  bool reached() const { return left_ == 0; }

 private:
  std::size_t left_ = 1'000'000'000;
};

}  // namespace ifcrev::shape
