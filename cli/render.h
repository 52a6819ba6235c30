// The flags and the last step of every command that shows a change set.
#pragma once

#include <vector>

#include "cli/command.h"
#include "ifcrev/change_set.h"
#include "ifcrev/diff.h"
#include "ifcrev/model.h"
#include "ifcrev/report.h"

namespace ifcrev::cli {

// OutputFlags with every report format, and --summary, --unfold, --filter, --exit-code,
// --max-size, --bcf-version and --no-3d.
std::vector<Option> RenderFlags();

// --max-size and --no-3d alone.
std::vector<Option> PageFlags();

// What those flags say. Any of them may be absent from a command.
absl::StatusOr<ReportOptions> ReportOptionsFrom(const Arguments& arguments);

// Fails if those flags cannot be obeyed, so that a command can stop before its slow work.
absl::Status CheckRenderFlags(const Arguments& arguments);

// Whether the chosen format says more when it is given the models.
bool RenderUsesModels(const Arguments& arguments);
// Whether the report has the quantity totals.
bool RenderShowsTotals(const Arguments& arguments);

// Emits a report whose command has `found` what gives status 1, or has not.
absl::StatusOr<Outcome> EmitOutcome(const Arguments& arguments, std::string_view report,
                                    bool found);

// Prints the change set's warnings, then filters, renders and emits it.
absl::StatusOr<Outcome> RenderAndEmit(const Arguments& arguments, ChangeSet changes,
                                      std::vector<Model> old_models = {},
                                      std::vector<Model> new_models = {},
                                      const Tolerance& tolerance = {});

}  // namespace ifcrev::cli
