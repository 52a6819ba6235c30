// Divides curves and outlines into straight chords.
#pragma once

#include <cstddef>
#include <vector>

#include "shape/profiles.h"
#include "shape/tessellation/tessellation.h"

namespace ifcrev::shape {

// A curve as chords. Chord i runs from point i to the next, and the last of a closed curve back to
// the first point.
struct Chords {
  std::vector<Vec3> points;
  std::vector<double> sag;  // for each chord, a bound on its distance from the curve
  bool hole = false;

  bool closed() const { return sag.size() == points.size(); }
  std::size_t next(std::size_t index) const { return index + 1 == points.size() ? 0 : index + 1; }
  // Perpendicular to a closed curve, and as long as twice its area.
  Vec3 AreaVector() const;
  // A closed curve keeps its first point.
  void Reverse();
};

// How many chords of equal angle the edge takes. It is 1 for a line, and at most `most_faces` + 1.
std::size_t ChordCount(const Edge& edge, const Fineness& fineness);
// Adds that many to an open curve, after one that bridges a gap to the edge's start. An edge of no
// length adds nothing, unless `keep_all`.
void AppendChords(const Edge& edge, std::size_t count, Chords& chords, bool keep_all = false);
// Closes the curve if its ends meet.
void JoinEnds(Chords& chords);

// It stops short once it has more than `most_faces` chords.
Chords Divide(const Path& path, const Fineness& fineness);

}  // namespace ifcrev::shape
