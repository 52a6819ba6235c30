// The exact size of the units that files define with a few digits.
#pragma once

#include "model/units.h"

namespace ifcrev::model {

// Makes the factor of a conversion-based unit exact if it is a rounding of a customary unit's:
// 0.01745 rad is the degree, and 0.0929 m2 the square foot. With only three digits, `name` must
// agree too. Any other factor stays.
void MakeFactorExact(std::string_view name, Scale& scale);

// Whether a unit of temperature is the degree Fahrenheit, whose factor and offset files give in
// either direction. `factor` and `offset` are as written.
bool IsFahrenheit(std::string_view name, double factor, double offset);

}  // namespace ifcrev::model
