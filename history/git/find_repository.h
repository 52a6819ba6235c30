// Which repository a folder belongs to.
#pragma once

#include <string>

#include "history/git/run_git.h"

namespace ifcrev::history {

// Runs git in `folder`, for the repository that holds it.
//
// Git sets GIT_DIR for hooks and aliases, and then takes any folder that it is run in for the top
// of the working tree. So the variables count only for what they say of the working folder: they
// name the repository of a folder in their working tree, unless a nearer one holds it.
Git GitIn(const std::string& folder);

}  // namespace ifcrev::history
