// A curve that distances are measured along.
#pragma once

#include <optional>
#include <vector>

#include "shape/alignment/alignment_geometry.h"
#include "shape/path.h"

namespace ifcrev::shape {

// A place relative to a curve.
struct Station {
  double distance = kUnknown;  // along the curve
  Vec3 offset{0.0};            // in the curve's frame there
  bool plumb = false;          // that frame is upright, rather than square to the gradient
  // Where given, these replace the frame's axes. They are in the coordinates that the curve is in.
  std::optional<Vec3> z_axis;
  std::optional<Vec3> x_axis;
};

// An alignment, any curve of lines and circular arcs, or a curve that is offset from one of these.
class Alignment {
 public:
  // Stations are often rounded, and so lie a little past the end of their curve.
  static constexpr double kOverrun = 1;

  explicit Alignment(AlignmentGeometry geometry);
  // The path is not empty.
  explicit Alignment(Path path);
  // It takes its distances from `basis`, which must outlive it. `offsets` is sorted by distance and
  // not empty; the offset changes evenly between two, and holds beyond the first and the last. One
  // with a `z_axis` lies along that axis times the tangent, as on an IfcOffsetCurve3D.
  Alignment(const Alignment& basis, std::vector<Station> offsets);

  double start() const { return start_; }
  double end() const { return end_; }
  // Whether every segment can be evaluated.
  bool complete() const { return complete_; }

  // With x along the curve, and y to the left: level, or across the rails where there is cant. At a
  // kink the earlier segment holds. Not known() beyond the curve's ends and on a segment that
  // cannot be evaluated.
  Transform FrameAt(double distance) const;
  Transform FrameAt(const Station& station) const;
  // The joint that a distance has passed only by rounding, or else the distance.
  double Snapped(double distance) const;
  // As Cant::tilt.
  double TiltAt(double distance) const;

  // The distance along at a parameter of a path. On an alignment it is the same number, in metres.
  double DistanceAtParameter(double parameter, double metres_per_unit) const;
  // The distance along in plan at which the curve has come so far in space.
  double DistanceAtSlopeLength(double length) const;

  // Its ends, and the distances between them at which a segment of any layout starts. Sorted.
  const std::vector<double>& joints() const { return joints_; }
  // How far back the segment starts that holds at a distance: in plan, and in profile.
  std::pair<double, double> RunsAt(double distance) const;
  // That of its basis for an offset curve, and empty for a path.
  const AlignmentGeometry& geometry() const { return basis_ ? basis_->geometry() : geometry_; }
  // Of all its layouts, one after the other.
  const std::vector<DesignSegment>& design() const { return geometry_.design; }

  // Ascending distances from `from` to `to`, with every joint between them. Straight lines between
  // them stay within `sag` of the curve, and of all that follows it up to `reach` away, as far as
  // 100,000 stations allow. Empty if an end is not known.
  std::vector<double> Stations(double from, double to, double sag = 1e-3, double reach = 1) const;

 private:
  Transform FrameOnSegments(double distance) const;
  Transform FrameOnPath(double distance) const;
  Transform FrameOnOffset(double distance) const;
  PlanePose HeightAt(double distance) const;
  void SetJoints(std::vector<double> joints);

  AlignmentGeometry geometry_;
  double profile_end_ = 0;
  Path path_;
  std::vector<double> path_ends_;  // the distance at the end of each edge
  const Alignment* basis_ = nullptr;
  std::vector<Station> offsets_;

  double start_ = 0;
  double end_ = 0;
  bool complete_ = true;
  std::vector<double> joints_;
};

}  // namespace ifcrev::shape
