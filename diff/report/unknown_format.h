// The error for a format in which something cannot be written.
#pragma once

#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "base/strings.h"
#include "text/suggest.h"

namespace ifcrev::report {

inline absl::Status UnknownFormat(std::string_view format,
                                  const std::vector<std::string_view>& known) {
  return absl::InvalidArgumentError(
      Cat("unknown format \"", format, "\"", text::DidYouMean(format, known)));
}

}  // namespace ifcrev::report
