// Finds the records of a log by their frames, and tells a torn tail from damage.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "history/log/log_format.h"
#include "platform/file_system.h"

namespace ifcrev::history {

struct Layout {
  struct Record {
    std::uint64_t offset = 0;
    Frame frame;
  };

  // Bytes that should be a header, frames or whole records, and are not.
  struct Gap {
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
  };

  std::vector<Record> records;  // by rising number; damage may have taken some out
  std::vector<Gap> gaps;
  std::uint64_t versions = 0;       // the highest number that any frame states
  std::uint64_t size = 0;           // of the file
  std::uint64_t end = 0;            // where the torn tail starts; 0 if not even the header is whole
  std::uint32_t stated_format = 0;  // above ours only in a header that fails its checksum
  bool unfinished_trailer = false;  // a crash has left zeros in the last record's trailer
};

// The invariants of a layout, which ScanLog keeps whatever the file holds:
// - `end` is at most `size`, and is 0 only if there are no versions;
// - records start after the header and before `end`, and their offsets and numbers rise, from 1 up
//   to at most `versions`;
// - gaps end no earlier than they begin, and no later than `end`;
// - an unfinished trailer is that of the last record, and ends the file.
bool IsConsistent(const Layout& layout);

// Fails if the file is no log, is one in a newer format, or cannot be read. `name` is for messages.
absl::StatusOr<Layout> ScanLog(const std::string& name, const platform::ReadableFile& file);

}  // namespace ifcrev::history
