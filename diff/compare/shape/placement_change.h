// Says how the placement of a moved object changed.
#pragma once

#include "compare/shape/moves.h"

namespace ifcrev::compare {

Change PlacementChange(ShapeContext& context, const PositionPair& positions,
                       const MoveResult& move);

}  // namespace ifcrev::compare
