// Turns a shell into flat faces that agree on where its outside is.
#pragma once

#include "absl/status/statusor.h"
#include "shape/brep/shell.h"

namespace ifcrev::shape {

// A flat face stays one face. A closed shell faces outwards, or inwards if it is a void, and an
// open one as most of its faces do.
absl::StatusOr<Tessellation> MeshShell(BrepShell& shell);

}  // namespace ifcrev::shape
