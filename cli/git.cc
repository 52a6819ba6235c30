// ifcrev git
#include "cli/git_commands.h"

#include "cli/commands.h"

namespace ifcrev::cli {

Command GitCommand() {
  return {
      .name = "git",
      .summary = "Make git show model changes, and follow a model through its commits",
      .examples = {"ifcrev git install", "ifcrev git log house.ifc",
                   "ifcrev git blame house.ifc 'Front door'"},
      .subcommands = {GitInstallCommand(), GitUninstallCommand(), GitLogCommand(),
                      GitBlameCommand(), GitDiffDriverCommand(), GitTextconvCommand()},
  };
}

}  // namespace ifcrev::cli
