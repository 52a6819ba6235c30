// What a STEP file has around its instances.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "ifcrev/read_options.h"
#include "step/source.h"

namespace ifcrev::step {

struct Preamble {
  struct Entry {
    std::string name;  // in capitals
    const char* parameters;
  };

  std::vector<Entry> header;
  std::string schema_name;     // in capitals; empty if the file names none
  const char* data = nullptr;  // just after DATA;
};

// What follows "KEYWORD;", or null.
const char* AfterStatement(const char* text, std::string_view keyword);
// What follows "DATA;" or "DATA(name, schemas);", or null.
const char* AfterDataStart(const char* text);

// Says what STEP text without its first keyword lacks.
absl::Status RefuseWithoutStart(std::string_view name, std::string_view text);

// These add to the source's warnings.
absl::StatusOr<Preamble> ReadPreamble(Source& source, const ReadOptions& options);

// Reads what follows a run of instances. Gives the start of the next DATA section, or null if the
// model ends here.
absl::StatusOr<const char*> ReadSectionEnd(Source& source, const char* text,
                                           const ReadOptions& options);

}  // namespace ifcrev::step
