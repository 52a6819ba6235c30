#include "base/strings.h"
#include "ifcrev/git_setup.h"
#include "report/text_or_json.h"
#include "text/printable.h"

namespace ifcrev {
namespace {

std::string GitSetupText(const GitSetup& setup) {
  const char* where =
      setup.scope == GitScope::kGlobal ? "for all your repositories" : "for this repository";
  const bool removing = setup.mode == GitMode::kNone;
  if (setup.changes.empty()) {
    return Cat(removing ? "Not installed " : "Already installed ", where, "; nothing changed.\n");
  }
  std::string out = Cat(removing ? "Uninstalled " : "Installed ", where, ":\n");
  for (const std::string& change : setup.changes) Append(out, "  ", text::Printable(change), "\n");
  if (setup.mode == GitMode::kDifftool) return out + "Try: git difftool -y -t ifcrev\n";
  return removing ? out : out + "Try: git diff, git show, git log -p\n";
}

void WriteGitSetupMembers(const GitSetup& setup, report::JsonStream& json) {
  const auto write_text = [&](const std::string& text) { json.Text(text); };
  json.Key("changes").Array(setup.changes, write_text);
  json.Key("warnings").Array(setup.warnings, write_text);
}

}  // namespace

absl::StatusOr<std::string> RenderGitSetup(const GitSetup& setup, const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-git-setup", [&] { return GitSetupText(setup); },
      [&](report::JsonStream& json) { WriteGitSetupMembers(setup, json); });
}

}  // namespace ifcrev
