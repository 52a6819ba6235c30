// A file, a pipe or standard input, open to be read once from its start.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>

#include "absl/status/statusor.h"
#include "platform/mapping.h"

namespace ifcrev::platform {

class InputFile {
 public:
  // "-" is standard input.
  static absl::StatusOr<std::unique_ptr<InputFile>> Open(const std::string& path);
  virtual ~InputFile() = default;

  // What messages call it.
  virtual const std::string& name() const = 0;
  // All of it. Null for a pipe, an empty file, and on a file system that cannot map: read those.
  virtual std::unique_ptr<Mapping> Map() = 0;
  // Waits for the next bytes, and says how many it put into `room`: none only at the end.
  virtual absl::StatusOr<std::size_t> Read(std::span<char> room) = 0;
};

}  // namespace ifcrev::platform
