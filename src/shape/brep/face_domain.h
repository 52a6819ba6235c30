// The region of a surface's parameters that a face covers.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "shape/brep/domain_loop.h"

namespace ifcrev::shape {

struct FaceDomain {
  // Without drift. The outline is first and counter-clockwise, and the holes are clockwise.
  std::vector<DomainLoop> loops;
  // Whether the face's outside is the back of the surface.
  bool reversed = false;
};

// One for each connected part of a curved face, whose surface it may replace by the same in other
// parameters.
absl::StatusOr<std::vector<FaceDomain>> DomainsOf(BrepShell& shell, ShellFace& face);

}  // namespace ifcrev::shape
