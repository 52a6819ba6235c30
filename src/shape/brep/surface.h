// A surface as a function of its two parameters, u and v. Axis 0 is u, and axis 1 is v.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "shape/brep/simple_curves.h"
#include "shape/delaunay.h"
#include "shape/work.h"

namespace ifcrev::shape {

// A point of a surface, and the derivative along each axis.
struct SurfacePoint {
  Vec3 point;
  std::array<Vec3, 2> velocity;

  // Of length 1, or 0 where the surface has none.
  Vec3 normal() const;
};

// A line of the parameters that is a single point, such as the tip of a cone.
struct Pole {
  int axis;      // along which the line runs
  double value;  // of the other parameter
  Vec3 point;
};

class ParametricSurface {
 public:
  // A point that is no further from a pole or a surface, in metres, is taken to be on it.
  static constexpr double kTouching = 1e-4;

  virtual ~ParametricSurface() = default;

  const ParameterRange& range(int axis) const { return ranges_[axis]; }
  const std::vector<Pole>& poles() const { return poles_; }
  bool flat() const { return flat_; }
  // Whether it is made from a line or a conic, and so bends evenly within a cell of its grid.
  bool elementary() const { return elementary_; }
  // The steps of Work that Evaluate takes.
  std::size_t cost() const { return cost_; }

  SurfacePoint Evaluate(const Vec2& uv) const {
    return EvaluateWithin({ranges_[0].Reduce(uv.x), ranges_[1].Reduce(uv.y)});
  }
  Vec3 At(const Vec2& uv) const { return Evaluate(uv).point; }
  // Of the parameters that stand for the same place as `uv`, those nearest to `other`.
  Vec2 NearestTo(const Vec2& uv, const Vec2& other) const {
    return {ranges_[0].NearestTo(uv.x, other.x), ranges_[1].NearestTo(uv.y, other.y)};
  }
  // The parameters of the nearest point. `hint` is those of a point close by.
  Vec2 Nearest(const Vec3& point, const std::optional<Vec2>& hint, Work& work) const;

  // Increasing values of one parameter, from low[axis] to high[axis], that divide the surface
  // within that box as finely as asked along that axis. Empty if they would be too many.
  std::vector<double> GridLines(int axis, const Vec2& low, const Vec2& high,
                                const Fineness& fineness, Work& work) const;

 protected:
  virtual SurfacePoint EvaluateWithin(const Vec2& uv) const = 0;
  // Where to search for the nearest point, the likeliest first. At least one.
  virtual std::vector<Vec2> Guesses(const Vec3& point, Work& work) const = 0;
  // GridLines for no more than one period, in any order. The ends are optional.
  virtual std::optional<std::vector<double>> Divide(int axis, const Vec2& low, const Vec2& high,
                                                    const Fineness& fineness, Work& work) const = 0;

  std::array<ParameterRange, 2> ranges_;
  std::vector<Pole> poles_;
  bool flat_ = false;
  bool elementary_ = false;
  std::size_t cost_ = 30;

 private:
  // Moves `uv` to the nearest point about it, and gives the distance.
  double Descend(const Vec3& point, Vec2& uv, Work& work) const;
};

using SharedSurface = std::shared_ptr<const ParametricSurface>;

// The curve on the surface whose parameters are the x and y of `uv`, times `scale`. `work` must
// outlive it.
SharedCurve MakeCurveOnSurface(SharedSurface surface, SharedCurve uv, double scale, Work& work);

}  // namespace ifcrev::shape
