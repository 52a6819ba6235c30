// Lists in sentences.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace ifcrev::text {

inline constexpr std::size_t kAnyWidth = ~std::size_t{0} / 2;

// "a, b and 5 more": as many of the printable items as fit in about `width` columns, and at least
// one.
std::string Listed(const std::vector<std::string>& items, std::size_t width = kAnyWidth);

// Each different item once with its count, the commonest first: "8 IfcWall", "1 IfcDoor".
std::vector<std::string> Tallied(std::vector<std::string> items);

}  // namespace ifcrev::text
