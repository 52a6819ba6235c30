// Evaluates one representation item that is no mapped item.
#pragma once

#include "shape/geometry.h"
#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// Adds its pieces, which have `style_set` besides their own styles. What cannot be evaluated
// becomes an UnevaluatedItem.
void AppendItem(GeometryReader& reader, StyleCache& style_cache, step::Instance item,
                const StyleSet* style_set, Shape& shape);

// One piece that stands for the item's definition.
PlacedGeometry UnevaluatedPiece(step::Instance item, const StyleSet* style_set);

}  // namespace ifcrev::shape
