// Tells the shapes that changed from those that only follow a changed alignment.
#pragma once

#include "compare/alignment/curve_causes.h"

namespace ifcrev::compare {

// Whether the geometry of the two differs only in curves that it follows, and each of these either
// runs the same on the stretch that is used or has an alignment's change as its cause. The causes
// are then added to `findings`.
bool FollowsAlignments(ShapeContext& context, CurveCauses& causes, ObjectPair object,
                       const shape::Representation& before, const shape::Representation& after,
                       Findings& findings);

}  // namespace ifcrev::compare
