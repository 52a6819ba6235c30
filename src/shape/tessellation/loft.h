// The surface that a cross section leaves as it moves.
#pragma once

#include <functional>
#include <vector>

#include "absl/status/statusor.h"
#include "shape/tessellation/chords.h"

namespace ifcrev::shape {

// A profile as chords. Each outer ring runs counter-clockwise, and is followed by its holes, which
// run clockwise.
using Rings = std::vector<Chords>;
// Where the points of the rings are, ring after ring.
using Section = std::vector<Vec3>;

// A stretch over which the section moves smoothly, as its argument goes from 0 to 1.
struct LoftSpan {
  const Rings* rings;
  std::function<Section(double)> section;
  // The point of the directrix, with z square to the section. Unset if the span needs no mitres.
  std::function<Transform(double)> frame;
  int steps = 1;             // so many that none turns by more than a right angle
  double sag = 0;            // a bound on how far `section` itself is off
  double outline_scale = 1;  // how much a mitre widens the section
};

// Spans that end and start at one section are joined, and the last to the first. A solid is closed
// where they are not, and faces outwards. The rings should take half of the sag at most.
absl::StatusOr<Tessellation> Loft(const std::vector<LoftSpan>& spans, bool solid,
                                  const Fineness& fineness);

// For dividing the rings of a loft.
inline Fineness HalfSag(Fineness fineness) {
  fineness.sag /= 2;
  return fineness;
}

}  // namespace ifcrev::shape
