// Caps the work on one shape by a count, so that the outcome does not depend on the machine.
#pragma once

#include <algorithm>
#include <cstdint>

#include "absl/status/status.h"
#include "base/strings.h"

namespace ifcrev::shape {

// One step is about what it takes to test a point against a triangle, or to add a control point to
// a sum.
class Work {
 public:
  // What a triangle counts for when it is made, which also bounds the memory.
  static constexpr std::uint64_t kStepsPerFacet = 50;

  explicit Work(std::uint64_t limit) : limit_(limit), left_(limit) {}

  // False once it is spent.
  bool Spend(std::uint64_t steps) {
    left_ -= std::min(left_, steps);
    return !spent();
  }
  std::uint64_t left() const { return left_; }
  // From then on, no result that was computed with it can be trusted.
  bool spent() const { return left_ == 0; }

  // kResourceExhausted once it is spent.
  absl::Status status() const { return spent() ? Exceeded() : absl::OkStatus(); }
  absl::Status Exceeded() const {
    return absl::ResourceExhaustedError(
        Cat("it takes more than ", limit_, " steps; raise that with --limit shape-work=VALUE"));
  }

 private:
  std::uint64_t limit_;
  std::uint64_t left_;
};

}  // namespace ifcrev::shape
