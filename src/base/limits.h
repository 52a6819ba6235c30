// The one wording of a refusal at a limit.
#pragma once

#include <cstdint>
#include <string_view>

#include "absl/status/status.h"
#include "base/strings.h"

namespace ifcrev {

// `what` names the file and the excess; `limit` is the name that --limit takes.
inline absl::Status LimitError(std::string_view what, std::string_view limit, std::uint64_t value) {
  return absl::ResourceExhaustedError(Cat(what, " (the limit ", limit, " is ", value,
                                          "); if the file is sound, raise it with --limit ", limit,
                                          "=VALUE"));
}

}  // namespace ifcrev
