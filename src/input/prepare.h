// Turns a file as users have it into STEP text.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "ifcrev/read_options.h"
#include "memory/bytes.h"
#include "step/source.h"

namespace ifcrev::input {

// Unpacks, transcodes and translates `bytes`, knowing each format by its content. Plain STEP is
// passed on without a copy and without being read through. What is no model is refused with a
// message that says what it is.
absl::StatusOr<step::Source> Prepare(std::string name, memory::Bytes bytes,
                                     const ReadOptions& options);

struct UnpackedFile {
  memory::Bytes bytes;
  std::string name;    // what the archive calls it; empty if the file was not packed
  std::string others;  // the names of the archive's other files, for a message
};

// The model's own bytes in a zip, gzip or zstd file. Any other file is given back as it is.
absl::StatusOr<UnpackedFile> Unpack(const std::string& name, memory::Bytes bytes,
                                    const ReadOptions& options);

}  // namespace ifcrev::input
