#include "platform/folder.h"

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "base/strings.h"

namespace ifcrev::platform {

absl::StatusOr<std::vector<std::string>> FilesUnder(const std::string& folder) {
  std::vector<std::string> files;
  std::error_code error;
  for (std::filesystem::recursive_directory_iterator entry(folder, error), end;
       !error && entry != end; entry.increment(error)) {
    // A link that leads nowhere counts as a file, so that whoever reads it is told.
    std::error_code unknown;
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file(unknown) || unknown) {
      files.push_back(entry->path().lexically_relative(folder).generic_string());
    }
  }
  if (error) {
    return absl::InvalidArgumentError(Cat(folder, ": cannot list its files: ", error.message()));
  }
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace ifcrev::platform
