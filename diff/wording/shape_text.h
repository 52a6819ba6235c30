// Words a change of shape that no single parameter explains.
#pragma once

#include "wording/change_text.h"

namespace ifcrev::wording {

// Coordinates in the model's unit, to about a tenth of a millimetre however far from the origin.
class LengthText {
 public:
  explicit LengthText(const model::ValueText& values) : unit_(values.UnitFor("m")) {}

  std::string operator()(double metres) const;
  std::string Span(double from, double to) const;
  std::string symbol() const;

 private:
  DisplayUnit unit_;
};

// Completes the phrase if the values are {"shape", "bounds"}, and otherwise leaves it alone.
void WordShapes(const Change& change, const model::ValueText& values, Phrase& phrase);

}  // namespace ifcrev::wording
