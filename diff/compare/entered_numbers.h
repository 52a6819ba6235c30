// The differences that no relative tolerance may hide, since a person could have entered them.
#pragma once

#include "ifcrev/diff.h"
#include "model/units.h"
#include "step/instance.h"

namespace ifcrev::compare {

// A number as a file has it.
struct WrittenNumber {
  step::Parameter value;
  const model::Scale& scale;
};

// Whether numbers in these units can be equal at all: not so for metres and kilograms, or for euros
// and dollars.
bool AreConvertible(const model::Scale& a, const model::Scale& b);

// Whether both are whole and they differ, if only in digits that a double does not hold.
bool AreOtherWholeNumbers(step::Parameter a, step::Parameter b);

// For two numbers that are equal within the relative tolerance. People enter few decimals, and
// arithmetic leaves many:
//
//   412000 m     412000.4 m          differ: more than the tolerance for lengths
//   412000.4 m   412000.40625 m      do not: the second is the first in single precision
//   25000000 EUR 25000000.01 EUR     differ: a cent
//   20000001.    20000002.           differ: whole numbers
//   12345.67 m2  12345.68 m2         differ: both have few decimals
//   12345.67 m2  12345.6712 m2       do not
bool DifferAsEntered(WrittenNumber a, WrittenNumber b, const Tolerance& tolerance);

}  // namespace ifcrev::compare
