// ifcrev git install, ifcrev git uninstall
#include "base/status.h"
#include "base/strings.h"
#include "cli/common.h"
#include "cli/git.h"
#include "history/git/setup.h"
#include "report/json_stream.h"
#include "text/printable.h"

namespace ifcrev::cli {
namespace {

using history::GitMode;

std::string SetupJson(const history::GitSetup& setup) {
  report::JsonStream json;
  const auto write_text = [&](const std::string& text) { json.Text(text); };
  json.BeginObject();
  json.Key("format").Text("ifcrev-git-setup");
  json.Key("version").Integer(1);
  json.Key("changes").Array(setup.changes, write_text);
  json.Key("warnings").Array(setup.warnings, write_text);
  json.EndObject();
  return json.Finish();
}

std::string SetupText(const history::GitSetup& setup, GitMode mode, std::string_view where) {
  const bool removing = mode == GitMode::kNone;
  if (setup.changes.empty()) {
    return Cat(removing ? "Not installed " : "Already installed ", where, "; nothing changed.\n");
  }
  std::string out = Cat(removing ? "Uninstalled " : "Installed ", where, ":\n");
  for (const std::string& change : setup.changes) Append(out, "  ", text::Printable(change), "\n");
  if (mode == GitMode::kDifftool) return out + "Try: git difftool -y -t ifcrev\n";
  return removing ? out : out + "Try: git diff, git show, git log -p\n";
}

absl::StatusOr<Outcome> RunSetup(const Arguments& arguments, GitMode mode) {
  const bool global = arguments.Has("--global");
  IFCREV_ASSIGN_OR_RETURN(
      const history::GitSetup setup,
      SetUpGit(global ? history::GitScope::kGlobal : history::GitScope::kRepository, mode));
  const char* where = global ? "for all your repositories" : "for this repository";
  IFCREV_RETURN_IF_ERROR(Emit(arguments, FormatFrom(arguments) == "json"
                                             ? SetupJson(setup)
                                             : SetupText(setup, mode, where)));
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
