// ifcrev history add, ifcrev history import
#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "cli/common.h"
#include "cli/history_commands.h"
#include "cli/progress.h"
#include "ifcrev/git_history.h"
#include "ifcrev/git_setup.h"
#include "ifcrev/history_report.h"
#include "ifcrev/model_argument.h"
#include "platform/process.h"
#include "text/iso_date.h"

namespace ifcrev::cli {
namespace {

std::vector<Option> AddingOptions(std::vector<Option> own) {
  return Join({{LogArgument()},
               std::move(own),
               {{.name = "--smallest",
                 .help = "Give a large model the strong compression of a small one, which is many "
                         "times slower to add and to check out"},
                {.name = "--keep-unreadable",
                 .help = "Keep a delivery that cannot be read, without comparing it"},
                {.name = "--unpack",
                 .help = "Keep the model in a zip, gzip or zstd file rather than the file, which "
                         "takes far less room"}},
               OutputFlags({"text", "json"}),
               CompareFlags(),
               ReadFlags()});
}

absl::StatusOr<AddOptions> AddOptionsFrom(const Arguments& arguments) {
  IFCREV_RETURN_IF_ERROR(CheckOutputIsNotLog(arguments));
  AddOptions options = {.smallest = arguments.Has("--smallest"),
                        .keep_unreadable = arguments.Has("--keep-unreadable"),
                        .unpack = arguments.Has("--unpack")};
  IFCREV_ASSIGN_OR_RETURN(options.read, ReadOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(options.diff, DiffOptionsFrom(arguments));
  return options;
}

std::string UsualAuthor() {
  const std::string name = GitUserName();
  return name.empty() ? platform::Environment("USER") : name;
}

absl::StatusOr<Provenance> ProvenanceFrom(const Arguments& arguments) {
  std::string date = arguments.Get("--date", text::NowInUtc());
  if (!text::IsIsoDate(date)) {
    return absl::InvalidArgumentError(Cat(
        "--date takes a date such as 2024-03-01 or 2024-03-01T09:30:00+01:00, not \"", date, "\""));
  }
  if (const std::size_t space = date.find(' '); date.find('T') == date.npos && space != date.npos) {
    date[space] = 'T';
  }
  std::erase(date, ' ');
  return Provenance{.author = arguments.Has("--author") ? arguments.Get("--author") : UsualAuthor(),
                    .date = std::move(date),
                    .message = arguments.Get("--message")};
}

absl::StatusOr<Outcome> RunHistoryAdd(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const AddOptions options, AddOptionsFrom(arguments));
  const std::string log = arguments.Get("LOG");
  const std::string model = arguments.Get("MODEL");
  IFCREV_ASSIGN_OR_RETURN(const Provenance provenance, ProvenanceFrom(arguments));
  ShowProgress(Cat("adding ", NameOfModelArgument(model), " to ", log));
  IFCREV_ASSIGN_OR_RETURN(const Addition addition,
                          AddModelArgument(log, model, provenance, options));
  Warn(addition.warnings);
  return EmitRendered(arguments, RenderAddition(log, addition, FormatAndColorFrom(arguments)));
}

absl::StatusOr<Outcome> RunHistoryImport(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const AddOptions options, AddOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(const GitHistory commits,
                          GitHistory::Open(arguments.Get("PATH"), arguments.Get("--rev", "HEAD")));
  const auto show = [](const Revision& commit) { ShowProgress("importing " + commit.label); };
  IFCREV_ASSIGN_OR_RETURN(const Imported imported,
                          ImportCommits(arguments.Get("LOG"), commits, options, show));
  Warn(imported.warnings);
  return EmitRendered(arguments, RenderImported(imported, FormatAndColorFrom(arguments)));
}

}  // namespace

Command HistoryAddCommand() {
  return {
      .name = "add",
      .summary = "Add a model to a log as its next version, and count what changed",
      .description =
          "Creates the log if there is none. A model with the same bytes as the latest version "
          "adds nothing.",
      .options = AddingOptions(
          {ModelArgument("MODEL", "The new version"),
           {.name = "--message", .value = "TEXT", .help = "What the delivery is", .alias = "-m"},
           {.name = "--author",
            .value = "NAME",
            .help = "Who delivered it; by default git's user.name, or else $USER"},
           {.name = "--date",
            .value = "DATE",
            .help = "When, as 2024-03-01 or 2024-03-01T09:30:00+01:00; by default now"}}),
      .examples = {"ifcrev history add project.ifclog house.ifc -m 'Planning application'",
                   "ifcrev history add project.ifclog frame.ifczip --author 'Structural office' "
                   "--date 2024-03-01"},
      .run = RunHistoryAdd,
  };
}

Command HistoryImportCommand() {
  return {
      .name = "import",
      .summary = "Add every version of a file in git, with its author, date and message",
      .description =
          "Follows the file across renames. Run again, it adds only the commits that the log does "
          "not have.",
      .options = AddingOptions(
          {{.name = "PATH",
            .help = "A model that is or was in a git repository",
            .count = Option::Count::kRequired},
           {.name = "--rev", .value = "REV", .help = "Go back from this commit, not from HEAD"}}),
      .examples = {"ifcrev history import project.ifclog house.ifc"},
      .run = RunHistoryImport,
  };
}

}  // namespace ifcrev::cli
