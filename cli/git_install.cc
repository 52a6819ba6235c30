// ifcrev git install, ifcrev git uninstall
#include "base/status.h"
#include "cli/common.h"
#include "cli/git_commands.h"
#include "ifcrev/git_setup.h"

namespace ifcrev::cli {
namespace {

absl::StatusOr<Outcome> RunSetup(const Arguments& arguments, GitMode mode) {
  const bool global = arguments.Has("--global");
  IFCREV_ASSIGN_OR_RETURN(const GitSetup setup,
                          SetUpGit(global ? GitScope::kGlobal : GitScope::kRepository, mode));
  IFCREV_RETURN_IF_ERROR(
      EmitRendered(arguments, RenderGitSetup(setup, FormatAndColorFrom(arguments))).status());
  Warn(setup.warnings);
  return Outcome::kDone;
}

absl::StatusOr<Outcome> RunInstall(const Arguments& arguments) {
  const bool textconv = arguments.Has("--textconv-only");
  const bool difftool = arguments.Has("--difftool-only");
  if (textconv && difftool) {
    return absl::InvalidArgumentError("give --textconv-only or --difftool-only, not both");
  }
  if (difftool) return RunSetup(arguments, GitMode::kDifftool);
  return RunSetup(arguments, textconv ? GitMode::kTextconv : GitMode::kFull);
}

Option GlobalFlag() {
  return {.name = "--global", .help = "For all your repositories, not just this one"};
}

}  // namespace

Command GitInstallCommand() {
  return {
      .name = "install",
      .summary = "Make git diff, git show and git log -p show model changes",
      .description =
          "Applies to .ifc, .ifcxml, .ifczip, .ifc.gz and .ifc.zst files. Your other settings and "
          "attributes stay, "
          "Git LFS too, and no tracked file changes. Run it again to change the mode.",
      .options =
          Join({{GlobalFlag(),
                 {.name = "--textconv-only",
                  .help = "Keep git diff a line diff, of the lines that ifcrev canon prints"},
                 {.name = "--difftool-only",
                  .help = "Leave git diff alone, for tools that read its raw output, and "
                          "add only git difftool -t ifcrev"}},
                OutputFlags({"text", "json"})}),
      .examples = {"ifcrev git install", "ifcrev git install --global --difftool-only"},
      .run = RunInstall,
  };
}

Command GitUninstallCommand() {
  return {
      .name = "uninstall",
      .summary = "Take out what install put in, and nothing else",
      .options = Join({{GlobalFlag()}, OutputFlags({"text", "json"})}),
      .examples = {"ifcrev git uninstall", "ifcrev git uninstall --global"},
      .run = [](const Arguments& arguments) { return RunSetup(arguments, GitMode::kNone); },
  };
}

}  // namespace ifcrev::cli
