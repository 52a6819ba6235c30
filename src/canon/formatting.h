// How the canonical form writes numbers, objects and digests.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ifcrev/change_set.h"
#include "ifcrev/value.h"

namespace ifcrev::canon {

// The multiple of `step` that is nearest, or nearly so.
double Snapped(double number, double step);

// A single value or a list, whose SI unit is `unit`, with lengths rounded to 0.1 mm, angles to 0.01
// degrees and other real numbers to six digits.
std::string RoundedText(const Value& value, std::string_view unit = {});

// `IfcWall "North" 2Zn6NKT5v9cgQ9IpGNZtW6`
std::string ReferenceText(const ObjectRef& object);

// A GlobalId as one word, even if the file leaves it empty.
std::string IdText(std::string_view id);

// Eight digits, enough to tell one version of a thing from the next.
std::string ShortDigest(std::uint64_t hash);

}  // namespace ifcrev::canon
