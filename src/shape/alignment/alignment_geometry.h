// The plan, the profile and the cant of an alignment, in metres and radians.
#pragma once

#include <optional>
#include <vector>

#include "shape/alignment/design_segment.h"
#include "shape/alignment/plane_segment.h"
#include "shape/path.h"

namespace ifcrev::shape {

// Between the centres of the rails on standard gauge. It stands in where a file gives none.
inline constexpr double kUsualRailHeadDistance = 1.5;
// A segment that is no longer than this only marks an end.
inline constexpr double kShortestSegment = 1e-7;

// In plan, or in profile with the distance along as x and the height as y.
struct AlignmentSegment {
  double start;  // the distance along at which it starts
  PlaneSegment curve;
};

struct Cant {
  double lift = 0;  // of the centre line
  double tilt = 0;  // the sine of the roll, positive where the right rail is the higher
};

// The cant passes from `first` to `last` in step with a function.
struct CantSegment {
  double start;
  double length;
  Cant first;
  Cant last;
  TransitionFunction function;
  double offset = 0;  // the function's argument at the start

  // `along` counts from its own start. Beyond its ends the cant stays as it is there.
  Cant At(double along) const;
  double LiftGradientAt(double along) const;
};

// No segment has zero length, and each list is sorted by `start`, which is known.
struct AlignmentGeometry {
  std::vector<AlignmentSegment> horizontal;  // never empty
  std::vector<AlignmentSegment> vertical;    // empty for a curve in plan alone
  std::vector<CantSegment> cant;
  double rail_head_distance = kUsualRailHeadDistance;
  std::vector<DesignSegment> design;

  // Sorts the segments. False if the result would not be as stated above.
  bool Finish();
};

// The instances that hold an alignment's design parameters, in any release. Each is null if there
// is no such layout.
struct DesignLayouts {
  struct Layout {
    step::Instance instance;
    std::vector<step::Instance> segments;  // as ReadDesignSegment takes them
  };
  Layout horizontal;
  Layout vertical;
  Layout cant;
};

// Absent if it has no length, or it is not known where a segment starts.
std::optional<AlignmentGeometry> GeometryOfDesign(GeometryReader& reader,
                                                  const DesignLayouts& layouts);

// Of one IfcCurveSegment, a composite curve of them, an IfcGradientCurve or an
// IfcSegmentedReferenceCurve. Absent for any other curve, and as above.
std::optional<AlignmentGeometry> GeometryOfCurveSegments(GeometryReader& reader,
                                                         step::Instance curve);

// Of any of these, an IfcAlignmentCurve, or a curve of IfcCurveSegment2Ds. `cant` is null or the
// IfcAlignment2DCant that IFC4X3_RC1 keeps beside an IfcAlignmentCurve.
std::optional<AlignmentGeometry> ReadAlignmentGeometry(GeometryReader& reader, step::Instance curve,
                                                       step::Instance cant = {});

// Of an IfcLine, or any other curve of lines and circular arcs that has a length.
std::optional<Path> ReadLinesAndArcs(GeometryReader& reader, step::Instance curve);

// Whether it is of a class that ReadAlignmentGeometry reads, or an offset curve.
bool IsCurveOfAlignment(step::Instance curve);

}  // namespace ifcrev::shape
