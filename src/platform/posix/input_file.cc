#include "platform/input_file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

#include "platform/posix/descriptor.h"

namespace ifcrev::platform {
namespace {

class PosixInputFile : public InputFile {
 public:
  PosixInputFile(std::string name, Descriptor file, std::size_t mappable_size)
      : name_(std::move(name)), file_(std::move(file)), mappable_size_(mappable_size) {}

  const std::string& name() const override { return name_; }

  std::unique_ptr<Mapping> Map() override {
    if (mappable_size_ == 0 || lseek(file_.get(), 0, SEEK_CUR) != 0) return nullptr;
    return Mapping::Open(file_.get(), mappable_size_, name_);
  }

  absl::StatusOr<std::size_t> Read(std::span<char> room) override {
    while (true) {
      const ssize_t count = read(file_.get(), room.data(), room.size());
      if (count >= 0) return static_cast<std::size_t>(count);
      if (errno == EAGAIN) {
        pollfd ready = {file_.get(), POLLIN, 0};
        poll(&ready, 1, -1);
      } else if (errno != EINTR) {
        return SystemError(name_, "read it", errno);
      }
    }
  }

 private:
  std::string name_;
  Descriptor file_;
  std::size_t mappable_size_;
};

}  // namespace

absl::StatusOr<std::unique_ptr<InputFile>> InputFile::Open(const std::string& path) {
  const std::string name = path == "-" ? "standard input" : path;
  Descriptor file(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                              : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status = {};
  if (!file || fstat(file.get(), &status) != 0) return SystemError(name, "open it", errno);
  return std::make_unique<PosixInputFile>(name, std::move(file),
                                          S_ISREG(status.st_mode) ? status.st_size : 0);
}

}  // namespace ifcrev::platform
