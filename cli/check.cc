#include "base/status.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "cli/load_and_diff.h"
#include "ifcrev/policy.h"

namespace ifcrev::cli {
namespace {

absl::StatusOr<Outcome> RunCheck(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const Policy policy, Policy::Read(arguments.Get("--policy")));
  IFCREV_ASSIGN_OR_RETURN(const Compared compared,
                          CompareOldAndNew(arguments, /*with_totals=*/false));
  const Verdict verdict = policy.Check(compared.changes, compared.old_models, compared.new_models);
  Warn(compared.changes.warnings);
  Warn(verdict.warnings);
  IFCREV_ASSIGN_OR_RETURN(
      const std::string report,
      RenderVerdict(verdict, {.format = FormatFrom(arguments), .color = ColorFrom(arguments)}));
  // A reader that leaves early, as `head` does, must not open the gate.
  const absl::Status emitted = Emit(arguments, report);
  if (!emitted.ok() && !absl::IsCancelled(emitted)) return emitted;
  return verdict.Passed() ? Outcome::kDone : Outcome::kFound;
}

}  // namespace

Command CheckCommand() {
  return {
      .name = "check",
      .summary = "Check the changes between two versions against a policy",
      .description =
          "A policy is a TOML file of [[rule]] tables. A rule chooses objects with class, place, "
          "id, "
          "property, file, filter and where, and says what must not happen to them with forbid, "
          "max_move and max_rotation. The exit status is 1 if a rule is broken.",
      .options = Join({OldAndNewArguments(),
                       {{.name = "--policy",
                         .value = "FILE",
                         .help = "The rules",
                         .count = Option::Count::kRequired}},
                       OutputFlags({"text", "json", "markdown"}),
                       CompareFlags(),
                       ReadFlags()}),
      .examples = {"ifcrev check old.ifc new.ifc --policy policy.toml",
                   "ifcrev check main:house.ifc house.ifc --policy policy.toml -o check.md"},
      .run = RunCheck,
  };
}

}  // namespace ifcrev::cli
