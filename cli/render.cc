#include "cli/render.h"

#include "base/status.h"
#include "base/strings.h"
#include "cli/common.h"
#include "ifcrev/filter.h"
#include "ifcrev/report.h"
#include "platform/terminal.h"

namespace ifcrev::cli {
namespace {

// The parser has checked the name.
const ReportFormat& ChosenFormat(const Arguments& arguments) {
  const std::string name = FormatFrom(arguments);
  for (const ReportFormat& format : ReportFormats()) {
    if (format.name == name) return format;
  }
  return ReportFormats().front();
}

absl::StatusOr<ChangeSet> Filtered(const Arguments& arguments, ChangeSet changes) {
  for (const std::string& expression : arguments.All("--filter")) {
    absl::StatusOr<ChangeSet> narrowed = Filter(std::move(changes), expression);
    if (!narrowed.ok()) {
      return absl::InvalidArgumentError(Cat("--filter: ", narrowed.status().message()));
    }
    changes = *std::move(narrowed);
  }
  return changes;
}

}  // namespace

absl::StatusOr<ReportOptions> ReportOptionsFrom(const Arguments& arguments) {
  ReportOptions options = {.format = FormatFrom(arguments),
                           .summary = arguments.Has("--summary"),
                           .unfold = arguments.Has("--unfold"),
                           .color = ColorFrom(arguments),
                           .with_3d = !arguments.Has("--no-3d")};
  IFCREV_ASSIGN_OR_RETURN(options.threads, ThreadsFrom(arguments));
  options.bcf_version = arguments.Get("--bcf-version", options.bcf_version);
  if (arguments.Has("--max-size")) {
    const std::string size = arguments.Get("--max-size");
    options.max_size = ParseQuantity(size).value_or(0);
    if (options.max_size == 0) {
      return absl::InvalidArgumentError(
          Cat("--max-size takes a number of bytes such as 30000 or 20M, not \"", size, "\""));
    }
  }
  return options;
}

std::vector<Option> PageFlags() {
  return {
      {.name = "--max-size",
       .value = "BYTES",
       .help = "Keep a Markdown or HTML report under this size, such as 30K or 20M"},
      {.name = "--no-3d", .help = "Leave the models and the 3D view out of an HTML report"},
  };
}

std::vector<Option> RenderFlags() {
  std::vector<std::string> formats;
  for (const ReportFormat& format : ReportFormats()) formats.emplace_back(format.name);
  return Join({
      OutputFlags(std::move(formats)),
      {
          {.name = "--summary", .help = "Give counts and quantity totals, not each object"},
          {.name = "--unfold", .help = "List every object and every value in full"},
          {.name = "--filter",
           .value = "EXPR",
           .help = "Keep what fits, by class, place, status, kind, name, id, property or file: "
                   "'class=IfcWall,IfcSlab place=Level 1 status!=added'",
           .count = Option::Count::kAny},
          {.name = "--exit-code", .help = "Exit with status 1 if there is a change"},
          {.name = "--bcf-version",
           .value = "VERSION",
           .help = "The version of BCF to write; 2.1 by default",
           .choices = {"2.1", "3.0"}},
      },
      PageFlags(),
  });
}

absl::Status CheckRenderFlags(const Arguments& arguments) {
  IFCREV_RETURN_IF_ERROR(ReportOptionsFrom(arguments).status());
  IFCREV_RETURN_IF_ERROR(Filtered(arguments, {}).status());
  const ReportFormat& format = ChosenFormat(arguments);
  if (format.binary && !arguments.Has("--output") &&
      platform::IsTerminal(platform::Stream::kOutput)) {
    return absl::InvalidArgumentError(Cat("a terminal cannot show ", format.name,
                                          "; name a file with -o changes", format.extension));
  }
  return absl::OkStatus();
}

bool RenderUsesModels(const Arguments& arguments) { return ChosenFormat(arguments).uses_models; }

bool RenderShowsTotals(const Arguments& arguments) {
  const std::string_view format = ChosenFormat(arguments).name;
  if (format == "text" || format == "csv") return arguments.Has("--summary");
  return format != "bcf" && format != "ifcdiff";
}

absl::StatusOr<Outcome> EmitOutcome(const Arguments& arguments, std::string_view report,
                                    bool found) {
  // A reader that leaves early, as `head` does, must not turn a found change into status 0.
  const absl::Status emitted = Emit(arguments, report);
  if (!emitted.ok() && !absl::IsCancelled(emitted)) return emitted;
  return found ? Outcome::kFound : Outcome::kDone;
}

absl::StatusOr<Outcome> RenderAndEmit(const Arguments& arguments, ChangeSet changes,
                                      std::vector<Model> old_models, std::vector<Model> new_models,
                                      const Tolerance& tolerance) {
  IFCREV_ASSIGN_OR_RETURN(ReportOptions options, ReportOptionsFrom(arguments));
  options.tolerance = tolerance.length;
  options.old_models = std::move(old_models);
  options.new_models = std::move(new_models);
  IFCREV_ASSIGN_OR_RETURN(const ChangeSet shown, Filtered(arguments, std::move(changes)));
  Warn(shown.warnings);
  IFCREV_ASSIGN_OR_RETURN(const std::string report, Render(shown, options));
  return EmitOutcome(arguments, report, arguments.Has("--exit-code") && shown.HasChange());
}

}  // namespace ifcrev::cli
