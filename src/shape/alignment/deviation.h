// Compares where two alignments run.
#pragma once

#include <optional>

#include "shape/alignment/alignment.h"

namespace ifcrev::shape {

// Distances along an alignment, with `from` no greater than `to`.
struct Stretch {
  double from;
  double to;
};

// How a new alignment lies against an old one. All are the greatest, and none is negative.
struct AlignmentDeviation {
  // Along the new one, from the first place that differs to the last. Absent if only distances do.
  std::optional<Stretch> stretch;
  double sideways = 0;  // square to the old one, in plan
  double vertical = 0;  // against the height of the old one abreast
  double cant = 0;      // of the right rail over the left, likewise
  double along = 0;     // of the distance along, at places that both pass in plan
  double greatest = 0;  // in space, and with what one has beyond the ends of the other
};

// Two complete() alignments. A point is in the same place if it is within `precision.length`, or
// within `precision.relative` of its distance from the start of its segment, which is what the
// rounding of a direction or a gradient does to it.
struct AlignmentPair {
  const Alignment& before;
  const Alignment& after;
  Precision precision;
  Transform to_new;  // takes the coordinates of the old one to those of the new
  double shift = 0;  // a distance along the new one, less that of the same place on the old
  // Between the rails, where the curves themselves do not say.
  std::optional<double> rail_head_distance;

  // Whether the two pass the same points with the same cant at the same distances, however they
  // are cut into segments.
  bool RunTheSame() const;
  bool RunTheSame(Stretch stretch) const;

  AlignmentDeviation Deviation() const;
};

}  // namespace ifcrev::shape
