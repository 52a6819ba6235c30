// Adds a model to a log.
#pragma once

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "ifcrev/history.h"
#include "memory/bytes.h"
#include "platform/file_system.h"

namespace ifcrev::history {

struct Candidate {
  std::string name;
  memory::Bytes bytes;
  Provenance provenance;
};

// For the end of the message that refuses a model.
inline constexpr std::string_view kHowToKeep =
    "; --keep-unreadable keeps it in the log all the same";

// AddVersion, on any file system and for bytes that may be mapped.
absl::StatusOr<Addition> AddToLog(platform::FileSystem& files, const std::string& path,
                                  const Candidate& candidate, const AddOptions& options);

}  // namespace ifcrev::history
