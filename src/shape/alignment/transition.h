// The functions by which a curvature or a cant passes from one value to another.
#pragma once

#include <array>
#include <string_view>
#include <vector>

namespace ifcrev::shape {

// terms[0] + terms[1] s + ... + terms[7] s^7 + sine sin(2 pi s / span) + cosine cos(pi s / span).
// That is the curvature of a line, a circle and every IfcSpiral, at the arc length s.
struct TransitionFunction {
  std::array<double, 8> terms{};
  double sine = 0;
  double cosine = 0;
  double span = 1;

  double At(double s) const;
  double Slope(double s) const;
  double Integral(double s) const;  // from 0
  bool constant() const;
};

// The function that holds from `begin` to `end`, which count from the transition's start.
struct TransitionPiece {
  TransitionFunction function;
  double begin;
  double end;
};

// From the value `first` to `last` over a positive `length`. `type` is a literal of IFC4X3_ADD2 for
// a segment in plan or of cant. A Helmert curve has two pieces, and an unknown type none.
std::vector<TransitionPiece> Transition(std::string_view type, double first, double last,
                                        double length);

}  // namespace ifcrev::shape
