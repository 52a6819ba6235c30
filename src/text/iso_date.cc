#include "text/iso_date.h"

#include <algorithm>
#include <chrono>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"

namespace ifcrev::text {
namespace {

bool TakeOneOf(std::string_view& text, std::string_view characters) {
  if (text.empty() || characters.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

// -1 unless the text starts with that many digits and they make at most `most`.
int TakeDigits(std::string_view& text, int digits, int most) {
  int value = 0;
  for (; digits > 0 && !text.empty() && absl::ascii_isdigit(text.front()); --digits) {
    value = value * 10 + (text.front() - '0');
    text.remove_prefix(1);
  }
  return digits == 0 && value <= most ? value : -1;
}

bool TakeDay(std::string_view& text) {
  const int year = TakeDigits(text, 4, 9999);
  const int month = TakeOneOf(text, "-") ? TakeDigits(text, 2, 12) : -1;
  const int day = TakeOneOf(text, "-") ? TakeDigits(text, 2, 31) : -1;
  return std::min({year, month, day}) >= 0 && (std::chrono::year(year) / month / day).ok();
}

bool TakeTime(std::string_view& text) {
  if (TakeDigits(text, 2, 23) < 0 || !TakeOneOf(text, ":") || TakeDigits(text, 2, 59) < 0) {
    return false;
  }
  if (!TakeOneOf(text, ":")) return true;
  if (TakeDigits(text, 2, 60) < 0) return false;
  if (TakeOneOf(text, ".")) {
    text.remove_prefix(std::min(text.find_first_not_of("0123456789"), text.size()));
  }
  return true;
}

bool TakeZone(std::string_view& text) {
  TakeOneOf(text, " ");
  if (text.empty() || TakeOneOf(text, "Z")) return true;
  if (!TakeOneOf(text, "+-") || TakeDigits(text, 2, 23) < 0) return false;
  TakeOneOf(text, ":");
  return TakeDigits(text, 2, 59) >= 0;
}

}  // namespace

std::string NowInUtc() {
  const auto now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
  const auto midnight = std::chrono::floor<std::chrono::days>(now);
  const std::chrono::year_month_day day(midnight);
  const std::chrono::hh_mm_ss time(now - midnight);
  return absl::StrFormat("%04d-%02u-%02uT%02d:%02d:%02dZ", static_cast<int>(day.year()),
                         static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()),
                         time.hours().count(), time.minutes().count(), time.seconds().count());
}

bool IsIsoDate(std::string_view text) {
  if (!TakeDay(text)) return false;
  return text.empty() ||
         (TakeOneOf(text, "T ") && TakeTime(text) && TakeZone(text) && text.empty());
}

}  // namespace ifcrev::text
