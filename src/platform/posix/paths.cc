#include "platform/paths.h"

#include <unistd.h>

#include <filesystem>
#include <system_error>

#include "absl/strings/str_split.h"
#include "base/strings.h"
#include "platform/posix/descriptor.h"
#include "platform/process.h"

namespace ifcrev::platform {

bool PathExists(const std::string& path) {
  std::error_code error;
  return std::filesystem::exists(std::filesystem::symlink_status(path, error));
}

bool IsFolder(const std::string& path) {
  std::error_code error;
  return std::filesystem::is_directory(path, error);
}

bool IsLink(const std::string& path) {
  std::error_code error;
  return std::filesystem::is_symlink(path, error);
}

std::string RealPath(const std::string& path) {
  std::error_code error;
  return std::filesystem::canonical(path, error);
}

std::string OwnProgram() { return RealPath("/proc/self/exe"); }

std::string FindProgram(const std::string& name) {
  const std::string folders = Environment("PATH");
  for (const absl::string_view folder : absl::StrSplit(folders, ':')) {
    // What a relative folder holds depends on where the shell is.
    if (!ToStd(folder).starts_with('/')) continue;
    const std::string path = Cat(folder, "/", name);
    if (access(path.c_str(), X_OK) == 0 && !IsFolder(path)) return RealPath(path);
  }
  return "";
}

absl::Status MakeFoldersFor(const std::string& path) {
  const std::filesystem::path folder = std::filesystem::path(path).parent_path();
  std::error_code error;
  if (!folder.empty()) std::filesystem::create_directories(folder, error);
  return error ? SystemError(folder.string(), "make the folder", error.value()) : absl::OkStatus();
}

absl::Status RemovePath(const std::string& path) {
  std::error_code error;
  std::filesystem::remove_all(path, error);
  return error ? SystemError(path, "remove it", error.value()) : absl::OkStatus();
}

}  // namespace ifcrev::platform
