// ifcrev git log, ifcrev git blame
#include <limits>
#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "cli/blame_common.h"
#include "cli/common.h"
#include "cli/git_commands.h"
#include "cli/progress.h"
#include "ifcrev/git_history.h"

namespace ifcrev::cli {
namespace {

std::vector<Option> GitHistoryOptions(Option own) {
  return Join(
      {{{.name = "PATH",
         .help = "A model that is or was in a git repository",
         .count = Option::Count::kRequired},
        std::move(own),
        {.name = "--rev", .value = "REV", .help = "Go back from this commit, not from HEAD"}},
       OutputFlags({"text", "json"}),
       CompareFlags(),
       ReadFlags()});
}

struct CommitsToCompare {
  GitHistory commits;
  ReadOptions read;
  DiffOptions diff;
};

absl::StatusOr<CommitsToCompare> OpenCommits(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(ReadOptions read, ReadOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(DiffOptions diff, DiffOptionsFrom(arguments));
  diff.measure_volumes = false;
  const std::string path = arguments.Get("PATH");
  ShowProgress("finding the commits of " + path);
  IFCREV_ASSIGN_OR_RETURN(GitHistory commits,
                          GitHistory::Open(path, arguments.Get("--rev", "HEAD")));
  ShowProgress(Cat("comparing ", Counted(commits.revisions().size(), "version"), " of ", path));
  return CommitsToCompare{std::move(commits), std::move(read), std::move(diff)};
}

absl::StatusOr<Outcome> RunGitLog(const Arguments& arguments) {
  std::optional<std::uint64_t> most = std::numeric_limits<std::uint64_t>::max();
  if (arguments.Has("--max-count")) most = ParseQuantity(arguments.Get("--max-count"));
  if (!most) return absl::InvalidArgumentError("--max-count takes a whole number above 0");
  IFCREV_ASSIGN_OR_RETURN(const CommitsToCompare input, OpenCommits(arguments));
  const std::vector<CommitSummary> commits =
      SummarizeCommits(input.commits, *most, input.read, input.diff);
  return EmitRendered(arguments, RenderCommits(commits, FormatAndColorFrom(arguments)));
}

absl::StatusOr<Outcome> RunGitBlame(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const CommitsToCompare input, OpenCommits(arguments));
  IFCREV_ASSIGN_OR_RETURN(const ObjectHistory blame,
                          Blame(input.commits, arguments.Get("GLOBALID"), input.read, input.diff));
  return EmitBlame(arguments, blame);
}

}  // namespace

Command GitLogCommand() {
  return {
      .name = "log",
      .summary = "List the commits of a model, with the counts of what each changed",
      .description = "Newest first, across renames of the file.",
      .options = GitHistoryOptions(
          {.name = "--max-count", .value = "N", .help = "List only the newest N", .alias = "-n"}),
      .examples = {"ifcrev git log house.ifc", "ifcrev git log house.ifc -n 5 --format json"},
      .run = RunGitLog,
  };
}

Command GitBlameCommand() {
  return {
      .name = "blame",
      .summary = "Tell one object's story: each commit that changed it, and how",
      .description = "Newest first, across renames of the file and changes of the GlobalId.",
      .options = GitHistoryOptions(BlamedArgument()),
      .examples = {"ifcrev git blame house.ifc '2Zn6NKT5v9cgQ9IpGNZtW6'",
                   "ifcrev git blame house.ifc 'Front door'"},
      .run = RunGitBlame,
  };
}

}  // namespace ifcrev::cli
