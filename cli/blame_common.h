// What `git blame` and `history blame` share.
#pragma once

#include "cli/command.h"
#include "ifcrev/blame.h"

namespace ifcrev::cli {

// The positional argument GLOBALID.
Option BlamedArgument();

// Prints the warnings, and emits the rest.
absl::StatusOr<Outcome> EmitBlame(const Arguments& arguments, const ObjectHistory& blame);

}  // namespace ifcrev::cli
