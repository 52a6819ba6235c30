// Answers a mistyped name with the one that was probably meant.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ifcrev::text {

// The name nearest to `typed`, whatever the letter case, or nothing if none is near. Of equally
// near names it gives the first.
std::string_view Nearest(std::string_view typed, const std::vector<std::string_view>& names);

// The end of a message about `typed`: `; did you mean "length"?`. If no name is near, it is
// `; expected one of: a, b, c` where the names are few, and otherwise empty.
std::string DidYouMean(std::string_view typed, const std::vector<std::string_view>& names);

}  // namespace ifcrev::text
