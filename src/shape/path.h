// Curves made of straight lines and of arcs of circles and ellipses.
#pragma once

#include <span>
#include <vector>

#include "shape/transform.h"

namespace ifcrev::shape {

// A line, an arc, or a single point. A transform of its points transforms the whole.
struct Edge {
  Vec3 from;
  Vec3 to;
  // An arc is centre + (from - centre) cos t + across sin t, for t from 0 to sweep.
  double sweep = 0;
  Vec3 centre{0.0};
  Vec3 across{0.0};
  double span = 1;  // how much of its curve's parameter it takes, in the file's terms
  // Above 0 for an edge that stands for a part of another curve, such as a spline: a bound on how
  // far that is from it.
  double sag = 0;

  // A part of the conic that has the semi-axes `u` and `v`. It runs backwards if `sweep` < 0.
  static Edge Arc(const Vec3& centre, const Vec3& u, const Vec3& v, double start, double sweep);

  bool straight() const { return sweep == 0; }
  // `fraction` is 0 at the start and 1 at the end.
  Vec3 At(double fraction) const;
  Vec3 Velocity(double fraction) const;
  // The fraction of the nearest point. On an ellipse it is exact only for points of the ellipse.
  double Nearest(const Vec3& point) const;
  Bounds bounds() const;

  Edge Reversed() const;
  Edge Transformed(const Transform& transform) const;
};

// An angle that is this near to a whole turn is one, written with few digits: 6.283.
inline constexpr double kRoundedTurn = 5e-4;

using Path = std::vector<Edge>;

void AppendPolyline(std::span<const Vec3> points, Path& path);
// The arc from `a` through `b` to `c`, or two lines if the three are in line.
void AppendArcThrough(const Vec3& a, const Vec3& b, const Vec3& c, Path& path);
// Joins the ends of consecutive edges, and of the whole, with lines where they are apart.
void Close(Path& path);
void Reverse(std::span<Edge> path);
Path Transformed(const Path& path, const Transform& transform);

// Points along the path: an arc gives enough to stay within 0.03 % of its radius.
std::vector<Vec3> Sample(const Path& path);
bool IsKnown(const Path& path);

}  // namespace ifcrev::shape
