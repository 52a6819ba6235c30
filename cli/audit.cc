#include "ifcrev/audit.h"

#include "base/status.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "cli/progress.h"
#include "cli/render.h"

namespace ifcrev::cli {
namespace {

// Puts the models that it reads into `report`.
absl::StatusOr<Audit> MakeAudit(const Arguments& arguments, ReportOptions& report) {
  if (arguments.Has("NEW")) {
    if (arguments.Has("--to")) {
      return absl::InvalidArgumentError(
          "--to audits one model before its migration; leave out either --to or NEW");
    }
    IFCREV_ASSIGN_OR_RETURN(const DiffOptions options, DiffOptionsFrom(arguments));
    Arguments pair = arguments;
    pair.Add("OLD", arguments.Get("MODEL"));
    IFCREV_ASSIGN_OR_RETURN(const auto models, OpenOldAndNew(pair));
    report.old_models = {models.first};
    report.new_models = {models.second};
    return AuditAfterMigration(models.first, models.second, options);
  }
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(const Model model, OpenModel(arguments, arguments.Get("MODEL")));
  report.new_models = {model};
  ShowProgress("checking");
  if (!arguments.Has("--to")) return AuditModel(model, options.threads);
  return AuditBeforeMigration(model, arguments.Get("--to"), options.threads);
}

absl::StatusOr<Outcome> RunAudit(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(ReportOptions options, ReportOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(const Audit audit, MakeAudit(arguments, options));
  Warn(audit.warnings);
  IFCREV_ASSIGN_OR_RETURN(const std::string report, Render(audit, options));
  return EmitOutcome(arguments, report, audit.HasError());
}

}  // namespace

Command AuditCommand() {
  return {
      .name = "audit",
      .summary = "Check a model against its schema, or a migration before or after it is made",
      .description =
          "With one model, checks it against its own schema. With --to, says what a migration to "
          "that schema will break. With two, sorts what a migration changed into explained, lost "
          "and unexplained, and tells the faults that it brought from older ones.\n"
          "The exit status is 1 if a finding is an error.",
      .options = Join(
          {{ModelArgument("MODEL", "The model, or the one before the migration"),
            {.name = "NEW", .help = "The model after the migration"},
            {.name = "--to",
             .value = "SCHEMA",
             .help =
                 "The schema to migrate to: a name from `ifcrev schema list`, or an EXPRESS file"}},
           OutputFlags({"text", "json", "markdown", "html"}),
           {{.name = "--summary", .help = "List no instances"},
            {.name = "--unfold", .help = "List every instance, not the first few"}},
           PageFlags(),
           CompareFlags(),
           ReadFlags()}),
      .examples = {"ifcrev audit bridge.ifc", "ifcrev audit bridge.ifc --to IFC4X3_ADD2",
                   "ifcrev audit bridge-4x2.ifc bridge-4x3.ifc -o audit.md"},
      .run = RunAudit,
  };
}

}  // namespace ifcrev::cli
