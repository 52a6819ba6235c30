// Says how the placement of a moved object changed.
#pragma once

#include "compare/shape/shape_context.h"

namespace ifcrev::compare {

Change PlacementChange(ShapeContext& context, ObjectPair pair);

}  // namespace ifcrev::compare
