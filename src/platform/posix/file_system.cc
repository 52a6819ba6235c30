#include "platform/file_system.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "platform/paths.h"
#include "platform/posix/descriptor.h"

namespace ifcrev::platform {
namespace {

template <typename Call>
auto Uninterrupted(Call call) {
  auto result = call();
  while (result < 0 && errno == EINTR) result = call();
  return result;
}

class DiskFile : public WritableFile {
 public:
  DiskFile(std::string path, Descriptor file) : path_(std::move(path)), file_(std::move(file)) {}
  DiskFile(const DiskFile&) = delete;
  DiskFile& operator=(const DiskFile&) = delete;

  ~DiskFile() override {
    if (remove_if_empty_ && Size().value_or(1) == 0) unlink(path_.c_str());
  }

  // Without O_NONBLOCK, opening a pipe would wait for its other end.
  static absl::StatusOr<std::shared_ptr<DiskFile>> Open(const std::string& path, int flags) {
    Descriptor file(open(path.c_str(), flags | O_CLOEXEC | O_NONBLOCK, 0666));
    struct stat info = {};
    if (!file || fstat(file.get(), &info) != 0) return SystemError(path, "open it", errno);
    if (S_ISDIR(info.st_mode)) return SystemError(path, "open it", EISDIR);
    if (!S_ISREG(info.st_mode)) {
      return absl::InvalidArgumentError(Cat(path, ": is a pipe or a device; name a regular file"));
    }
    return std::make_shared<DiskFile>(path, std::move(file));
  }

  // False if the path has come to name another file, or none, while this waited.
  absl::StatusOr<bool> Lock(bool created) {
    IFCREV_RETURN_IF_ERROR(
        Check(Uninterrupted([&] { return flock(file_.get(), LOCK_EX); }), "lock it"));
    struct stat held = {};
    struct stat named = {};
    IFCREV_RETURN_IF_ERROR(Check(fstat(file_.get(), &held), "lock it"));
    const bool same = stat(path_.c_str(), &named) == 0 && named.st_dev == held.st_dev &&
                      named.st_ino == held.st_ino;
    remove_if_empty_ = same && created;
    return same;
  }

  absl::StatusOr<std::uint64_t> Size() const override {
    struct stat info = {};
    IFCREV_RETURN_IF_ERROR(Check(fstat(file_.get(), &info), "read it"));
    return static_cast<std::uint64_t>(info.st_size);
  }

  absl::StatusOr<std::string> Read(std::uint64_t offset, std::uint64_t count) const override {
    IFCREV_ASSIGN_OR_RETURN(const std::uint64_t size, Size());
    std::string bytes(std::min(count, size - std::min(size, offset)), '\0');
    for (std::size_t done = 0; done < bytes.size();) {
      const ssize_t got = Uninterrupted(
          [&] { return pread(file_.get(), &bytes[done], bytes.size() - done, offset + done); });
      IFCREV_RETURN_IF_ERROR(Check(got, "read it"));
      if (got == 0) bytes.resize(done);
      done += got;
    }
    return bytes;
  }

  absl::Status Write(std::uint64_t offset, std::string_view bytes) override {
    IFCREV_RETURN_IF_ERROR(Check(lseek(file_.get(), offset, SEEK_SET), "write it"));
    return WriteAll(file_.get(), bytes) ? absl::OkStatus() : SystemError(path_, "write it", errno);
  }

  absl::Status Truncate(std::uint64_t size) override {
    return Check(Uninterrupted([&] { return ftruncate(file_.get(), size); }), "shorten it");
  }

  absl::Status Sync() override {
    return Check(Uninterrupted([&] { return fsync(file_.get()); }), "flush it to the disk");
  }

  absl::Status SyncName() override {
    const std::string path = RealPath(path_);
    const std::string folder_path = path.substr(0, path.rfind('/') + 1);
    const Descriptor folder(open(folder_path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    const int result = folder ? Uninterrupted([&] { return fsync(folder.get()); }) : -1;
    // Some file systems have no such thing as syncing a folder.
    return Check(result < 0 && errno == EINVAL ? 0 : result, "flush its folder to the disk");
  }

 private:
  absl::Status Check(std::int64_t result, std::string_view action) const {
    return result < 0 ? SystemError(path_, action, errno) : absl::OkStatus();
  }

  std::string path_;
  Descriptor file_;
  bool remove_if_empty_ = false;
};

class DiskFileSystem : public FileSystem {
 public:
  absl::StatusOr<std::shared_ptr<const ReadableFile>> OpenToRead(const std::string& path) override {
    return DiskFile::Open(path, O_RDONLY);
  }

  absl::StatusOr<std::shared_ptr<WritableFile>> OpenToWrite(const std::string& path) override {
    while (true) {
      const bool created = !PathExists(path);
      IFCREV_ASSIGN_OR_RETURN(std::shared_ptr<DiskFile> file,
                              DiskFile::Open(path, O_RDWR | O_CREAT));
      IFCREV_ASSIGN_OR_RETURN(const bool locked, file->Lock(created));
      if (locked) return file;
    }
  }
};

}  // namespace

FileSystem& Disk() {
  static DiskFileSystem disk;
  return disk;
}

}  // namespace ifcrev::platform
