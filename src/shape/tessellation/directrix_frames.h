// How a cross section is turned along a directrix.
#pragma once

#include <functional>
#include <vector>

#include "absl/status/statusor.h"
#include "shape/alignment/alignments.h"

namespace ifcrev::shape {

// A smooth part of a directrix.
struct DirectrixPart {
  // From 0 to 1 along it: z is its tangent, and x the cross section's.
  std::function<Transform(double)> frame;
  int steps = 1;   // see LoftSpan
  double sag = 0;  // see Edge
};

// With frames that twist as little as they can. The edges must have a length.
std::vector<DirectrixPart> UntwistedParts(const Path& path, const Vec3& first_x);

// Of a swept disk, or an area that is swept with a fixed reference or along a surface.
absl::StatusOr<std::vector<DirectrixPart>> ReadDirectrixParts(GeometryReader& reader,
                                                              Alignments& alignments,
                                                              step::Instance solid);

// The distance at a share of the way between two stations. It stops just short of both, where a
// frame could be that of the neighbour.
double StationBetween(double from, double to, double share);

}  // namespace ifcrev::shape
