// Compares the geometry of connections and space boundaries.
#pragma once

#include <span>

#include "compare/shape/moves.h"

namespace ifcrev::compare {

using Relationships = std::span<const step::Instance>;

// Each list relates the same two objects. The geometry is the same if it kept its place in the
// world, or on the object in whose coordinates it is given, however it is divided among the list.
bool CoverTheSame(ShapeContext& context, Moves& moves, Relationships before, Relationships after);

// {"shape", "bounds"} in world coordinates, or null if none has geometry.
Value ConnectionValue(shape::Evaluator& side, Relationships relationships);

}  // namespace ifcrev::compare
