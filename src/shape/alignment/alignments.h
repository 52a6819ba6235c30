// Finds places by their distance along a curve.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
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

// Of an IfcAxis2PlacementLinear, an IfcPointByDistanceExpression or an IfcDistanceExpression.
Station ReadStation(GeometryReader& reader, step::Instance position);
// Of the cross sections of an IfcSectionedSolidHorizontal.
std::vector<Station> ReadSectionStations(GeometryReader& reader, step::Instance solid);

// A curve that distances are measured along: an alignment, or any curve of lines and arcs.
class Alignment {
 public:
  explicit Alignment(AlignmentGeometry geometry) : geometry_(std::move(geometry)) {}
  explicit Alignment(Path path);

  double start() const;
  double end() const;

  // With x along the curve and y level and to the left. Not known() beyond the curve's ends and on
  // a segment that cannot be evaluated.
  Transform FrameAt(double distance) const;
  Transform FrameAt(const Station& station) const;

  // Whether the two run through the same points at the same distances.
  bool Same(const Alignment& other, double tolerance) const;

  // Distances from `from` to `to`, near enough to each other to draw the curve by.
  std::vector<double> Stations(double from, double to) const;

 private:
  Transform FrameOnPath(double distance) const;

  AlignmentGeometry geometry_;
  Path path_;
  std::vector<double> path_ends_;  // the distance at the end of each edge
};

// Remembers the curves that it has read, so keep one for each model and thread.
class Alignments {
 public:
  explicit Alignments(GeometryReader& reader) : reader_(reader) {}

  // Null if the curve cannot be evaluated.
  const Alignment* Of(step::Instance curve);

  // The frame at an IfcAxis2PlacementLinear, an IfcPointByDistanceExpression or an
  // IfcDistanceExpression. The last names no curve, and takes `curve`. `distance` replaces the
  // distance along, and leaves the offsets. Not known() if it cannot be evaluated.
  Transform FrameOf(step::Instance position, step::Instance curve = {},
                    std::optional<double> distance = {});

  double DistanceAlong(step::Instance position) const;

 private:
  GeometryReader& reader_;
  absl::flat_hash_map<step::Index, std::unique_ptr<Alignment>> known_;
};

// The instance that holds DistanceAlong and the offsets of a position or a linear placement.
step::Instance DistanceExpressionOf(step::Instance position);

}  // namespace ifcrev::shape
