// ifcrev git diff-driver, ifcrev git textconv: what git runs after `ifcrev git install`.
#include "ifcrev/git_driver.h"

#include "base/status.h"
#include "cli/common.h"
#include "cli/git_commands.h"

namespace ifcrev::cli {
namespace {

// Git would complain of a failed driver when the user has only left the pager.
absl::StatusOr<Outcome> EmitToGit(const Arguments& arguments, std::string_view text) {
  const absl::Status status = Emit(arguments, text);
  if (!status.ok() && !absl::IsCancelled(status)) return status;
  return Outcome::kDone;
}

absl::StatusOr<std::string> DriverReport(const Arguments& arguments, const GitDriverCall& call,
                                         bool color) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions read, ReadOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(DiffOptions diff, DiffOptionsFrom(arguments));
  diff.measure_volumes = arguments.Has("--summary");
  std::vector<std::string> warnings;
  absl::StatusOr<std::string> body = GitDriverBody(
      call, read, diff, {.summary = arguments.Has("--summary"), .color = color}, warnings);
  Warn(warnings);
  return body;
}

absl::StatusOr<Outcome> RunDiffDriver(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const auto call, GitDriverCall::Parse(arguments.All("ARGUMENT")));
  const bool color = GitWantsColor();
  IFCREV_RETURN_IF_ERROR(EmitToGit(arguments, GitDriverHeading(call, color)).status());
  const absl::StatusOr<std::string> body = DriverReport(arguments, call, color);
  return EmitToGit(arguments, body.ok() ? *body : GitFailureLine(body.status()));
}

absl::StatusOr<Outcome> RunTextconv(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions read, ReadOptionsFrom(arguments));
  return EmitToGit(arguments,
                   GitTextconv(arguments.Get("FILE"), arguments.Get(kGitCacheKeyFlag), read));
}

}  // namespace

Command GitDiffDriverCommand() {
  return {
      .name = "diff-driver",
      .summary = "Be git's external diff command",
      .options =
          Join({{{.name = "ARGUMENT", .help = "What git passes", .count = Option::Count::kAny},
                 {.name = "--summary", .help = "Give counts and quantity totals, not each object"}},
                CompareFlags(),
                ReadFlags()}),
      .examples = {"git config diff.ifcrev.command 'ifcrev git diff-driver --summary --'"},
      .run = RunDiffDriver,
      .hidden = true,
  };
}

Command GitTextconvCommand() {
  return {
      .name = "textconv",
      .summary = "Be git's textconv",
      .options =
          Join({{{.name = "FILE", .help = "What git passes", .count = Option::Count::kRequired},
                 {.name = std::string(kGitCacheKeyFlag),
                  .value = "KEY",
                  .help = "Changed in git's configuration when git must drop its cache"}},
                ReadFlags()}),
      .examples = {"ifcrev git textconv house.ifc"},
      .run = RunTextconv,
      .hidden = true,
  };
}

}  // namespace ifcrev::cli
