// Evaluates a part of a line, a conic or a spline.
#pragma once

#include <optional>

#include "shape/geometry_reader.h"
#include "shape/path.h"

namespace ifcrev::shape {

// One end of a part: a point if it has one that counts, and otherwise a parameter in the file's
// terms. With neither, it is the curve's own end.
struct Trim {
  std::optional<Vec3> point;
  double parameter = kUnknown;

  bool given() const { return point || IsKnown(parameter); }
};

// Each part runs from `start` to `end`. `forward` says which way round a closed curve.
Edge LineBetween(GeometryReader& reader, step::Instance line, const Trim& start, const Trim& end);
Edge ConicBetween(GeometryReader& reader, step::Instance conic, const Trim& start, const Trim& end,
                  bool forward);
// These two are empty if they cannot be evaluated. The second takes any bounded curve, whole.
Path SplineBetween(GeometryReader& reader, step::Instance spline, const Trim& start,
                   const Trim& end, bool forward, Budget& budget);
Path PathBetween(const Path& whole, const Trim& start, const Trim& end, bool forward);

}  // namespace ifcrev::shape
