#include <algorithm>
#include <utility>

#include "platform/file_system.h"

namespace ifcrev::platform {
namespace {

class MemoryFile : public ReadableFile {
 public:
  explicit MemoryFile(std::string bytes) : bytes_(std::move(bytes)) {}

  absl::StatusOr<std::uint64_t> Size() const override { return bytes_.size(); }
  absl::StatusOr<std::string> Read(std::uint64_t offset, std::uint64_t count) const override {
    return bytes_.substr(std::min<std::uint64_t>(offset, bytes_.size()), count);
  }

 private:
  std::string bytes_;
};

}  // namespace

std::shared_ptr<const ReadableFile> FileInMemory(std::string bytes) {
  return std::make_shared<MemoryFile>(std::move(bytes));
}

}  // namespace ifcrev::platform
