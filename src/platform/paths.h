// Questions about paths, and the making and removing of what they name.
#pragma once

#include <string>

#include "absl/status/status.h"

namespace ifcrev::platform {

// Whether anything has this name, be it a link that leads nowhere.
bool PathExists(const std::string& path);
bool IsFolder(const std::string& path);
bool IsLink(const std::string& path);

// The absolute path without links, or empty if there is no such file.
std::string RealPath(const std::string& path);

// The real path of this program, and of the one that a shell would run for `name`. May be empty.
std::string OwnProgram();
std::string FindProgram(const std::string& name);

// Makes the folders above the file at `path` that do not exist yet.
absl::Status MakeFoldersFor(const std::string& path);

// Removes a file, or a folder with all in it. What does not exist is no error.
absl::Status RemovePath(const std::string& path);

}  // namespace ifcrev::platform
