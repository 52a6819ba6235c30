// Reads one IfcCurveSegment.
#pragma once

#include <string>

#include "shape/alignment/plane_segment.h"
#include "shape/geometry_reader.h"

namespace ifcrev::shape {

// The segment's placement, which the release candidates of IFC4X3 name differently.
step::Instance PlacementOfSegment(step::Instance segment);

// The curvature of a line, a circle or a spiral, and else a function that is kUnknown. `span` is
// the length of the segment, to which the waves of sine and cosine spirals are fitted.
TransitionFunction CurvatureOfParent(const GeometryReader& reader, step::Instance parent,
                                     double span);

// The kind of curve, as the design parameters in plan would call it.
std::string TypeOfParent(step::Instance parent);

// In the xy plane of the curve that it is part of. `next` is the segment after it, or null.
PlaneSegment ReadCurveSegment(GeometryReader& reader, step::Instance segment, step::Instance next);

// Whether a DistanceAlong, SegmentStart or SegmentLength is an IfcParameterValue.
bool IsParameterValue(step::Parameter measure);

}  // namespace ifcrev::shape
