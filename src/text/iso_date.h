// Dates and times in ISO 8601.
#pragma once

#include <string>
#include <string_view>

namespace ifcrev::text {

// "2024-03-01T08:30:00Z"
std::string NowInUtc();

// A day that exists, then perhaps a time, with or without seconds and a zone: "2024-03-01",
// "2024-03-01T09:30", "2024-03-01 09:30:00.5+01:00".
bool IsIsoDate(std::string_view text);

}  // namespace ifcrev::text
