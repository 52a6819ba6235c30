#include "shape/alignment/transition.h"

#include "base/assert.h"
#include "shape/transform.h"

namespace ifcrev::shape {

double TransitionFunction::At(double s) const {
  double sum = 0;
  for (int power = 7; power >= 0; --power) sum = sum * s + terms[power];
  if (sine != 0) sum += sine * std::sin(2 * kPi * s / span);
  if (cosine != 0) sum += cosine * std::cos(kPi * s / span);
  return sum;
}

double TransitionFunction::Slope(double s) const {
  double sum = 0;
  for (int power = 7; power >= 1; --power) sum = sum * s + power * terms[power];
  if (sine != 0) sum += sine * 2 * kPi / span * std::cos(2 * kPi * s / span);
  if (cosine != 0) sum -= cosine * kPi / span * std::sin(kPi * s / span);
  return sum;
}

double TransitionFunction::Integral(double s) const {
  double sum = 0;
  for (int power = 7; power >= 0; --power) sum = (sum + terms[power] / (power + 1)) * s;
  if (sine != 0) sum += sine * span / (2 * kPi) * (1 - std::cos(2 * kPi * s / span));
  if (cosine != 0) sum += cosine * span / kPi * std::sin(kPi * s / span);
  return sum;
}

bool TransitionFunction::constant() const {
  return sine == 0 && cosine == 0 &&
         std::all_of(terms.begin() + 1, terms.end(), [](double term) { return term == 0; });
}

std::vector<TransitionPiece> Transition(std::string_view type, double first, double last,
                                        double length) {
  IFCREV_ASSERT(length > 0);
  // Each type is given as it rises from 0 to 1 over a length of 1.
  const auto piece = [&](TransitionFunction unit, double begin = 0, double end = 1) {
    for (int power = 0; power < 8; ++power) {
      if (unit.terms[power] != 0) unit.terms[power] *= (last - first) / std::pow(length, power);
    }
    unit.terms[0] += first;
    if (unit.sine != 0) unit.sine *= last - first;
    if (unit.cosine != 0) unit.cosine *= last - first;
    unit.span = length;
    return TransitionPiece{unit, begin * length, end * length};
  };
  if (type == "CIRCULARARC" || type == "CONSTANTCANT") return {piece({})};
  if (type == "CLOTHOID" || type == "LINEARTRANSITION") return {piece({{0, 1}})};
  if (type == "BLOSSCURVE") return {piece({{0, 0, 3, -2}})};
  if (type == "COSINECURVE") return {piece({.terms = {0.5}, .cosine = -0.5})};
  if (type == "SINECURVE") return {piece({.terms = {0, 1}, .sine = -1 / (2 * kPi)})};
  if (type == "VIENNESEBEND") return {piece({{0, 0, 0, 0, 35, -84, 70, -20}})};
  if (type == "HELMERTCURVE") return {piece({{0, 0, 2}}, 0, 0.5), piece({{-1, 4, -2}}, 0.5, 1)};
  return {};
}

}  // namespace ifcrev::shape
