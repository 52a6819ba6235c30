// Finds places by their distance along a curve.
#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "shape/alignment/alignment.h"

namespace ifcrev::shape {

// Of an IfcAxis2PlacementLinear, an IfcPointByDistanceExpression or an IfcDistanceExpression. The
// distance is read as a length in plan; Alignments::StationOf also knows the other kinds.
Station ReadStation(GeometryReader& reader, step::Instance position);
// Of the cross sections of an IfcSectionedSolidHorizontal.
std::vector<Station> ReadSectionStations(GeometryReader& reader, step::Instance solid);

// Remembers the curves that it has read, so keep one for each model and thread.
class Alignments {
 public:
  explicit Alignments(GeometryReader& reader) : reader_(reader) {}

  // Null if the curve cannot be evaluated. `cant` is as for ReadAlignmentGeometry.
  const Alignment* Of(step::Instance curve, step::Instance cant = {});

  // Of an IfcAxis2PlacementLinear, an IfcPointByDistanceExpression or an IfcDistanceExpression. The
  // last names no curve, and takes `curve`.
  Station StationOf(step::Instance position, step::Instance curve = {});
  double DistanceAlong(step::Instance position) { return StationOf(position).distance; }
  // The frame there. `distance` replaces the distance along, and leaves the offsets. Not known() if
  // it cannot be evaluated.
  Transform FrameOf(step::Instance position, step::Instance curve = {},
                    std::optional<double> distance = {});

  // The frame of an IfcLinearPlacement on its curve, without regard to its CartesianPosition.
  Transform FrameOfPlacement(step::Instance placement);

 private:
  std::unique_ptr<Alignment> Read(step::Instance curve, step::Instance cant);
  std::unique_ptr<Alignment> ReadOffsetCurve(step::Instance curve);

  GeometryReader& reader_;
  absl::flat_hash_map<std::pair<step::Index, step::Index>, std::unique_ptr<Alignment>> known_;
};

// The instance that holds DistanceAlong and the offsets of a position or a linear placement.
step::Instance DistanceExpressionOf(step::Instance position);
// The curve that an IfcLinearPlacement is on.
step::Instance CurveOfLinearPlacement(step::Instance placement);
// The curve that an offset curve, a profile or a cant is defined on. Null for any other.
step::Instance CurveBelow(step::Instance curve);

}  // namespace ifcrev::shape
