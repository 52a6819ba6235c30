// ifcrev history, and its list, checkout, blame and verify
#include <charconv>
#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "cli/blame_common.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "cli/history_commands.h"
#include "cli/progress.h"
#include "cli/render.h"
#include "ifcrev/history_report.h"
#include "platform/paths.h"
#include "platform/terminal.h"

namespace ifcrev::cli {
namespace {

absl::StatusOr<History> OpenLogQuietly(const Arguments& arguments) {
  IFCREV_RETURN_IF_ERROR(CheckOutputIsNotLog(arguments));
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  return History::Open(arguments.Get("LOG"), options.limits);
}

// No model is read, so of the flags for reading only this one applies.
std::vector<Option> LimitFlag() {
  std::vector<Option> flags = ReadFlags();
  std::erase_if(flags, [](const Option& flag) { return flag.name != "--limit"; });
  return flags;
}

absl::StatusOr<Outcome> RunHistoryList(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const History log, OpenLog(arguments));
  return EmitRendered(arguments, RenderVersions(log.versions(), FormatAndColorFrom(arguments)));
}

absl::StatusOr<Outcome> RunHistoryCheckout(const Arguments& arguments) {
  if (!arguments.Has("--output") && platform::IsTerminal(platform::Stream::kOutput)) {
    return absl::InvalidArgumentError(
        "a model is not for a terminal; name a file with -o model.ifc");
  }
  IFCREV_ASSIGN_OR_RETURN(const History log, OpenLog(arguments));
  IFCREV_ASSIGN_OR_RETURN(const std::uint64_t number, VersionNumber(log, arguments.Get("N")));
  ShowProgress("unpacking " + log.NameOf(number));
  IFCREV_ASSIGN_OR_RETURN(const std::string bytes, log.Checkout(number));
  IFCREV_RETURN_IF_ERROR(Emit(arguments, bytes));
  const VersionInfo& version = log.versions()[number - 1];
  if (!version.unpacked.empty()) {
    Warn({Cat(log.NameOf(number), ": is ", version.unpacked, " as it was inside ", version.name,
              "; the archive itself was not kept")});
  }
  if (!version.unreadable.empty()) {
    Warn({Cat(log.NameOf(number), ": could not be read when it was added (", version.unreadable,
              ")")});
  }
  return Outcome::kDone;
}

absl::StatusOr<Outcome> RunHistoryBlame(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const History log, OpenLog(arguments));
  ShowProgress("reading the change sets of " + log.name());
  IFCREV_ASSIGN_OR_RETURN(const ObjectHistory blame, Blame(log, arguments.Get("GLOBALID")));
  return EmitBlame(arguments, blame);
}

absl::StatusOr<Outcome> RunHistoryVerify(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const History log, OpenLogQuietly(arguments));
  ShowProgress("verifying " + log.name());
  IFCREV_ASSIGN_OR_RETURN(const Verification found, log.Verify());
  IFCREV_ASSIGN_OR_RETURN(const std::string report,
                          RenderVerification(log, found, FormatAndColorFrom(arguments)));
  return EmitOutcome(arguments, report, !found.damage.empty());
}

Command HistoryListCommand() {
  return {
      .name = "list",
      .summary = "List the versions, with the counts of what each changed and its size",
      .options = Join({{LogArgument()}, OutputFlags({"text", "json"})}),
      .examples = {"ifcrev history list project.ifclog"},
      .run = RunHistoryList,
  };
}

Command HistoryCheckoutCommand() {
  return {
      .name = "checkout",
      .summary = "Write a version out, with exactly the bytes that were added",
      .options = Join({{LogArgument(),
                        {.name = "N",
                         .help = "A version's number, or latest",
                         .count = Option::Count::kRequired},
                        OutputFlag()},
                       LimitFlag()}),
      .examples = {"ifcrev history checkout project.ifclog 3 -o house-3.ifc"},
      .run = RunHistoryCheckout,
  };
}

Command HistoryBlameCommand() {
  return {
      .name = "blame",
      .summary = "Tell one object's story: each version that changed it, and how",
      .description = "Newest first, across changes of the GlobalId.",
      .options =
          Join({{LogArgument(), BlamedArgument()}, OutputFlags({"text", "json"}), LimitFlag()}),
      .examples = {"ifcrev history blame project.ifclog '2Zn6NKT5v9cgQ9IpGNZtW6'",
                   "ifcrev history blame project.ifclog 'Front door'"},
      .run = RunHistoryBlame,
  };
}

Command HistoryVerifyCommand() {
  return {
      .name = "verify",
      .summary = "Check every byte of a log, and name the versions that damage affects",
      .description =
          "The exit status is 1 if there is damage. What an interrupted add has left at the end is "
          "no damage.",
      .options = Join({{LogArgument()}, OutputFlags({"text", "json"}), LimitFlag()}),
      .examples = {"ifcrev history verify project.ifclog"},
      .run = RunHistoryVerify,
  };
}

}  // namespace

Option LogArgument() {
  return {.name = "LOG",
          .help = "A history log, such as project.ifclog",
          .count = Option::Count::kRequired};
}

absl::Status CheckOutputIsNotLog(const Arguments& arguments) {
  const std::string log = arguments.Get("LOG");
  const std::string output = arguments.Get("--output");
  if (output != log &&
      (!platform::PathExists(log) || platform::RealPath(output) != platform::RealPath(log))) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      Cat(output, ": is the log itself; name another file for the output"));
}

absl::StatusOr<History> OpenLog(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(History log, OpenLogQuietly(arguments));
  Warn(log.warnings());
  return log;
}

absl::StatusOr<std::uint64_t> VersionNumber(const History& log, std::string_view text) {
  if (text == "latest") return log.versions().size();
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc() && end == text.data() + text.size()) return number;
  return absl::InvalidArgumentError(
      Cat(log.name(), ": \"", text,
          "\" is no version; give a number from `ifcrev history list`, or latest"));
}

Command HistoryCommand() {
  return {
      .name = "history",
      .summary = "Keep every version of a model, and what each changed, in one compact file",
      .description = "Wherever a command takes a model, LOG@N stands for version N of a log.",
      .examples = {"ifcrev history add project.ifclog house.ifc -m 'Planning application'",
                   "ifcrev history show project.ifclog 2",
                   "ifcrev diff project.ifclog@2 house.ifc"},
      .subcommands = {HistoryAddCommand(), HistoryListCommand(), HistoryShowCommand(),
                      HistoryCheckoutCommand(), HistoryBlameCommand(), HistoryVerifyCommand(),
                      HistoryImportCommand()},
  };
}

}  // namespace ifcrev::cli
