// Files that are read in parts and grown in place. Tests put a failing disk behind these
// interfaces.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

namespace ifcrev::platform {

// Safe to use from several threads. It is not mapped, so another process may shorten it.
class ReadableFile {
 public:
  virtual ~ReadableFile() = default;

  virtual absl::StatusOr<std::uint64_t> Size() const = 0;
  // Fewer bytes only at the end of the file.
  virtual absl::StatusOr<std::string> Read(std::uint64_t offset, std::uint64_t count) const = 0;
};

// Holds the file's lock while it lives.
class WritableFile : public ReadableFile {
 public:
  // A failure may leave a part written.
  virtual absl::Status Write(std::uint64_t offset, std::string_view bytes) = 0;
  virtual absl::Status Truncate(std::uint64_t size) = 0;
  // What was written until now survives a crash.
  virtual absl::Status Sync() = 0;
  // So does the file's name in its folder.
  virtual absl::Status SyncName() = 0;
};

class FileSystem {
 public:
  virtual ~FileSystem() = default;

  virtual absl::StatusOr<std::shared_ptr<const ReadableFile>> OpenToRead(
      const std::string& path) = 0;
  // Waits until no other writer has the file. One that this call creates and that is still empty
  // when it is closed is removed again.
  virtual absl::StatusOr<std::shared_ptr<WritableFile>> OpenToWrite(const std::string& path) = 0;
};

// The real one.
FileSystem& Disk();

std::shared_ptr<const ReadableFile> FileInMemory(std::string bytes);

}  // namespace ifcrev::platform
