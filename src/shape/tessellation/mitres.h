// Lets a sweep turn the corners of its directrix.
#pragma once

#include <vector>

#include "shape/tessellation/loft.h"

namespace ifcrev::shape {

// Where one span ends at an angle to the next, or the last to the first, both are lengthened on the
// outside and shortened on the inside to end in the plane at half that angle. Each needs a `frame`.
void Mitre(std::vector<LoftSpan>& spans);

}  // namespace ifcrev::shape
