// The subcommands of `ifcrev git`.
#pragma once

#include "cli/command.h"

namespace ifcrev::cli {

Command GitInstallCommand();
Command GitUninstallCommand();
Command GitLogCommand();
Command GitBlameCommand();
Command GitDiffDriverCommand();
Command GitTextconvCommand();

}  // namespace ifcrev::cli
