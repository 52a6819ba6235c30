#include "compare/time_text.h"

#include <algorithm>
#include <optional>

#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "base/strings.h"

namespace ifcrev::compare {
namespace {

std::optional<std::string> PlainDuration(std::string_view text) {
  if (!text.starts_with('P')) return std::nullopt;
  double months = 0;
  double weeks = 0;
  double days = 0;
  double seconds = 0;
  bool in_time = false;
  for (text.remove_prefix(1); !text.empty();) {
    if (text.front() == 'T' && !in_time) {
      in_time = true;
      text.remove_prefix(1);
      continue;
    }
    const std::size_t end = text.find_first_not_of("0123456789.");
    double count = 0;
    if (end == std::string_view::npos || !absl::SimpleAtod(ToAbsl(text.substr(0, end)), &count))
      return std::nullopt;
    const char part = text[end];
    if (std::string_view(in_time ? "HMS" : "YMWD").find(part) == std::string_view::npos)
      return std::nullopt;
    if (in_time) {
      seconds += count * (part == 'H' ? 3600 : part == 'M' ? 60 : 1);
    } else {
      (part == 'W' ? weeks : part == 'D' ? days : months) += count * (part == 'Y' ? 12 : 1);
    }
    text.remove_prefix(end + 1);
  }
  return absl::StrFormat("P%.15gM%.15gW%.15gDT%.15gS", months, weeks, days, seconds);
}

std::string PlainTime(std::string text) {
  constexpr std::string_view kUniversal = "+00:00";
  if (text.ends_with(kUniversal)) text.replace(text.size() - kUniversal.size(), text.size(), "Z");
  const std::size_t point = text.find('.');
  if (point == std::string::npos) return text;
  const std::size_t end = std::min(text.find_first_not_of("0123456789", point + 1), text.size());
  const std::size_t last = text.find_last_not_of('0', end - 1);
  const std::size_t kept = last == point ? point : last + 1;
  return text.erase(kept, end - kept);
}

}  // namespace

bool SameTime(const schema::Type* type, step::Parameter a, step::Parameter b) {
  if (type == nullptr || a.kind() != b.kind() || b.inner().kind() != step::Parameter::Kind::kString)
    return false;
  if (type->name == "IfcDuration") {
    const std::optional<std::string> before = PlainDuration(a.text());
    return before && before == PlainDuration(b.text());
  }
  return (type->name == "IfcDateTime" || type->name == "IfcTime") &&
         PlainTime(a.text()) == PlainTime(b.text());
}

}  // namespace ifcrev::compare
