// The stations by which an alignment's referents name its distances.
#pragma once

#include <span>
#include <vector>

#include "shape/alignment/alignment_object.h"
#include "shape/alignment/alignments.h"

namespace ifcrev::shape {

class Stationing {
 public:
  // Takes those of `referents` that have a station, and are placed on the alignment's curves or
  // nested in it or in its parent. `start` is the distance along at the alignment's start.
  Stationing(GeometryReader& reader, Alignments& alignments, const AlignmentObject& alignment,
             std::span<const model::ObjectId> referents, double start);

  // Counts on from the last referent before the distance. Without referents it is the distance.
  double StationAt(double distance) const;

 private:
  struct Mark {
    double distance;
    double station;
    double sense;  // -1 where stations fall
  };
  std::vector<Mark> marks_;  // sorted by distance
};

}  // namespace ifcrev::shape
