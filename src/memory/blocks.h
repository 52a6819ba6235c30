// Content that is handed over piece by piece, so that it need never be in memory as a whole.
#pragma once

#include <cstddef>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"

namespace ifcrev::memory {

inline constexpr std::size_t kBlockSize = 1 << 16;

// Takes the next block, which is valid during the call. An error ends the reading, and is its
// result.
using BlockSink = absl::FunctionRef<absl::Status(std::string_view block)>;

// A BlockSink that also learns how many packed bytes have been used so far.
using UnpackedSink = absl::FunctionRef<absl::Status(std::string_view block, std::size_t used)>;

}  // namespace ifcrev::memory
