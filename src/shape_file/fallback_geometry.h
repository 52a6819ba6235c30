// Faces and polylines for what web-ifc cannot draw: boxes, alignments, and some sweeps.
#pragma once

#include <string>

#include "shape/alignment/alignments.h"
#include "shape/geometry_reader.h"

namespace ifcrev::shape_file {

class GeometryStepWriter;

// The text of an instance that looks like `item`, whose parts it adds to the writer. Empty if
// the item needs no fallback, or cannot be evaluated.
std::string FallbackGeometry(step::Instance item, shape::GeometryReader& reader,
                             shape::Alignments& alignments, GeometryStepWriter& writer);

}  // namespace ifcrev::shape_file
