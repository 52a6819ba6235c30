// The part of its directrix that a solid is swept along.
#pragma once

#include <optional>

#include "shape/geometry_reader.h"
#include "shape/path.h"

namespace ifcrev::shape {

struct Directrix {
  Path path;
  // StartParam and EndParam are 0 and 1, and the curve's own parameter runs further. Exporters
  // write that for the whole curve, and `path` is the whole.
  bool unit_range = false;
};

// Of a swept disk or a swept area, from StartParam to EndParam, with a polygonal disk's fillets.
// Absent for another item, and if the curve is an alignment or cannot be evaluated.
std::optional<Directrix> ReadDirectrix(GeometryReader& reader, step::Instance solid,
                                       Budget& budget);

// Whether StartParam and EndParam are the parameters 0 and 1.
bool HasUnitRange(step::Instance solid);

}  // namespace ifcrev::shape
