// Tessellates an outline that is swept along a line.
#pragma once

#include "absl/status/statusor.h"
#include "shape/geometry.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

absl::StatusOr<Tessellation> TessellateExtrusion(const Extrusion& extrusion,
                                                 const Fineness& fineness);

}  // namespace ifcrev::shape
