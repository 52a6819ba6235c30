#include "platform/output.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdio>

#include "base/strings.h"
#include "platform/posix/descriptor.h"

namespace ifcrev::platform {
namespace {

absl::Status WriteFailure(std::string_view name) { return SystemError(name, "write it", errno); }

// With its closing slash; empty for the current folder.
std::string FolderPrefix(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Renaming over a symbolic link would replace the link, not the file that the user means.
std::string FollowLinks(std::string path) {
  constexpr int kMostLinks = 40;
  char target[PATH_MAX];
  for (int links = 0; links < kMostLinks; ++links) {
    const ssize_t size = readlink(path.c_str(), target, sizeof target);
    if (size <= 0) break;
    path = (target[0] == '/' ? "" : FolderPrefix(path)) + std::string(target, size);
  }
  return path;
}

absl::Status WriteInPlace(const std::string& path, std::string_view content) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file || !WriteAll(file.get(), content) || !file.Close()) return WriteFailure(path);
  return absl::OkStatus();
}

// `existing` describes the file that is replaced, if there is one.
absl::Status WriteAndRename(const std::string& path, std::string_view content,
                            const struct stat* existing) {
  const std::string target = FollowLinks(path);
  std::string temporary;
  Descriptor file;
  for (int attempt = 0; !file; ++attempt) {
    temporary = Cat(FolderPrefix(target), ".ifcrev-", getpid(), "-", attempt, ".tmp");
    file = Descriptor(open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file && errno != EEXIST) return WriteFailure(path);
  }
  // Not every file system has modes, so a failure here is none of the write.
  if (existing != nullptr) fchmod(file.get(), existing->st_mode & ACCESSPERMS);
  if (WriteAll(file.get(), content) && file.Close() &&
      std::rename(temporary.c_str(), target.c_str()) == 0) {
    return absl::OkStatus();
  }
  absl::Status failure = WriteFailure(path);
  unlink(temporary.c_str());
  return failure;
}

bool IsStandardOutput(const struct stat& file) {
  struct stat output = {};
  return fstat(STDOUT_FILENO, &output) == 0 && output.st_dev == file.st_dev &&
         output.st_ino == file.st_ino;
}

}  // namespace

absl::Status WriteOutput(const std::string& path, std::string_view content) {
  const bool named = !path.empty() && path != "-";
  struct stat info = {};
  if (named && stat(path.c_str(), &info) != 0) {
    return errno == ENOENT ? WriteAndRename(path, content, nullptr) : WriteFailure(path);
  }
  if (!named || IsStandardOutput(info)) {
    return WriteAll(STDOUT_FILENO, content) ? absl::OkStatus() : WriteFailure("standard output");
  }
  if (!S_ISREG(info.st_mode)) return WriteInPlace(path, content);
  if (access(path.c_str(), W_OK) != 0) return WriteFailure(path);
  return WriteAndRename(path, content, &info);
}

}  // namespace ifcrev::platform
