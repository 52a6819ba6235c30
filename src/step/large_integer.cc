#include "step/large_integer.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "base/strings.h"

namespace ifcrev::step {

std::string LargeIntegerDigits(std::string_view spelling) {
  constexpr std::size_t kFewestDigits = 16;
  const bool negative = spelling.starts_with('-');
  spelling.remove_prefix(std::min(spelling.find_first_not_of("+-0"), spelling.size()));
  const std::size_t count = std::min(spelling.find_first_not_of("0123456789"), spelling.size());
  if (count < kFewestDigits || spelling.find_first_not_of(".0", count) != std::string_view::npos)
    return {};
  return Cat(negative ? "-" : "", spelling.substr(0, count));
}

bool HasDigits(double number, std::string_view digits) {
  return absl::StrFormat("%.0f", number) == digits;
}

}  // namespace ifcrev::step
