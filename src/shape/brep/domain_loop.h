// Loops in the parameters of a surface.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "shape/brep/shell.h"

namespace ifcrev::shape {

struct DomainCorner {
  Vec2 uv;
  std::uint32_t vertex;
  const Pole* pole = nullptr;
};

// A loop in the parameters. One that goes round a closed surface ends a period from its start.
struct DomainLoop {
  std::vector<DomainCorner> corners;
  Vec2 drift{0.0};  // from its first corner to where it comes back to that

  // Corner `index`, where the first one is also the one after the last.
  DomainCorner at(std::size_t index) const;
  void Shift(const Vec2& offset);
  void Reverse();
  // Twice the area that it goes round counter-clockwise. It must not drift.
  double Area() const;
  std::array<Vec2, 2> Box() const;
  // Whether it goes round the point. It must not drift.
  bool Contains(const Vec2& point) const;
};

// The sign of the other parameter to the left of one that goes forwards along `axis`.
inline double Leftward(int axis) { return axis == 0 ? 1 : -1; }

// The ring in the parameters of the face's surface, without jumps. The face is taken to be on its
// left. It has no corners if it never leaves a pole.
DomainLoop Unwrap(BrepShell& shell, ShellFace& face, VertexRing ring);

// The outline of the band between two loops that go round the surface along `axis`: `lower`
// forwards with the band to its left, and `upper` backwards. It is cut open along a seam that
// crosses no edge. A loop of one corner is a pole.
absl::StatusOr<DomainLoop> CutBand(BrepShell& shell, const ParametricSurface& surface, int axis,
                                   DomainLoop lower, DomainLoop upper,
                                   const std::vector<DomainLoop>& holes);
// Appends new corners where the way between two, which is no edge, crosses the surface's grid.
// False if they would be too many.
bool AppendBetween(BrepShell& shell, const ParametricSurface& surface, const DomainCorner& from,
                   const DomainCorner& to, std::vector<DomainCorner>& corners);

}  // namespace ifcrev::shape
