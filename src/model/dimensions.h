// Whether two units measure the same kind of quantity.
#pragma once

#include <string_view>

namespace ifcrev::model {

// Of two values of Scale::si. True for "Pa", "N/m2" and "kg.m^-1.s^-2". Angles have no dimension.
// What is no SI unit, such as "EUR" or "pieces", equals only itself.
bool SameDimensions(std::string_view a, std::string_view b);

}  // namespace ifcrev::model
