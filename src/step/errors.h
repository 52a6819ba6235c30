// Words what is wrong with a STEP file, and where.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "ifcrev/read_options.h"
#include "step/scanner.h"
#include "step/source.h"

namespace ifcrev::step {

// A few characters of the text, safe to print.
std::string Excerpt(std::string_view text);

// It looks at *end, to tell whether a CR is followed by an LF.
std::size_t CountLineBreaks(const char* begin, const char* end);

// "model.ifc:12". A line ends with LF, CR or both.
std::string Position(const Source& source, const char* at);

// Whether nothing after `at` could have ended an instance, and the file lacks its last line.
bool IsCutOffAt(const Source& source, const char* at);

// An error if a line of `part` is one of git's conflict markers.
absl::Status RefuseConflictMarkers(const Source& source, std::string_view part);

absl::Status ErrorOf(const Source& source, const ScanError& error, const Limits& limits);

}  // namespace ifcrev::step
