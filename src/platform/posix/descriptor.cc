#include "platform/posix/descriptor.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "base/strings.h"

namespace ifcrev::platform {

bool Descriptor::Close() { return number_ < 0 || close(std::exchange(number_, -1)) == 0; }

bool WriteAll(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = write(descriptor, content.data(), content.size());
    if (written >= 0) {
      content.remove_prefix(written);
    } else if (errno == EAGAIN) {
      pollfd ready = {descriptor, POLLOUT, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

absl::Status SystemError(std::string_view name, std::string_view action, int error) {
  const auto message = [&](std::string_view remedy) {
    return Cat(name, ": cannot ", action, ": ", std::generic_category().message(error), remedy);
  };
  switch (error) {
    case ENOENT:
    case ENOTDIR:
      return absl::NotFoundError(message("; check the path"));
    case EACCES:
    case EPERM:
    case EROFS:
      return absl::PermissionDeniedError(message("; check the permissions"));
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
      return absl::ResourceExhaustedError(message("; free some space, or write elsewhere"));
    case ENOMEM:
      return absl::ResourceExhaustedError(message("; give the process more memory"));
    case EISDIR:
      return absl::InvalidArgumentError(Cat(name, ": is a folder; name a file"));
    case EPIPE:
      return absl::CancelledError(message(""));
    default:
      return absl::UnavailableError(message(""));
  }
}

}  // namespace ifcrev::platform
