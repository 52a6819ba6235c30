#include <exception>
#include <new>
#include <string>
#include <vector>

#include "absl/strings/str_split.h"
#include "base/status.h"
#include "base/strings.h"
#include "cli/commands.h"
#include "cli/help.h"
#include "cli/parser.h"
#include "cli/progress.h"
#include "platform/clean_exit.h"
#include "platform/output.h"
#include "platform/terminal.h"
#include "text/printable.h"

namespace ifcrev::cli {
namespace {

constexpr int kFailureStatus = 2;

absl::StatusOr<Outcome> Dispatch(const std::vector<std::string>& words) {
  const Command root = RootCommand();
  IFCREV_ASSIGN_OR_RETURN(const Invocation call, Parse(root, words));
  if (call.action == Invocation::Action::kRun) return call.command->run(call.arguments);
  const bool help = call.action == Invocation::Action::kHelp;
  IFCREV_RETURN_IF_ERROR(platform::WriteOutput(
      "-", help ? Help(*call.command, call.path) : "ifcrev " IFCREV_VERSION "\n"));
  return Outcome::kDone;
}

absl::StatusOr<Outcome> DispatchCatching(const std::vector<std::string>& words) {
  try {
    return Dispatch(words);
  } catch (const std::bad_alloc&) {
    throw;  // for platform::ExitCleanlyOnFailure, which needs no memory to report it
  } catch (const std::exception& error) {
    return absl::InternalError(Cat("internal error: ", error.what()));
  }
}

int ExitStatus(const absl::StatusOr<Outcome>& outcome) {
  HideProgress();
  if (outcome.ok()) return static_cast<int>(*outcome);
  // The reader of a pipe has seen enough, as with `| head`, and wants no message.
  if (absl::IsCancelled(outcome.status())) return kFailureStatus;
  std::string message = "ifcrev: ";
  for (const absl::string_view line : absl::StrSplit(outcome.status().message(), '\n')) {
    Append(message, text::Printable(ToStd(line)), "\n");
  }
  platform::WriteMessage(message);
  return kFailureStatus;
}

}  // namespace
}  // namespace ifcrev::cli

int main(int argc, char** argv) {
  ifcrev::platform::ExitCleanlyOnFailure(ifcrev::cli::kFailureStatus);
  return ifcrev::cli::ExitStatus(ifcrev::cli::DispatchCatching({argv + 1, argv + argc}));
}
