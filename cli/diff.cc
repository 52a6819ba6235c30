#include "base/status.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "cli/load_and_diff.h"
#include "cli/render.h"

namespace ifcrev::cli {
namespace {

absl::StatusOr<Outcome> RunDiff(const Arguments& arguments) {
  IFCREV_RETURN_IF_ERROR(CheckRenderFlags(arguments));
  IFCREV_ASSIGN_OR_RETURN(Compared compared,
                          CompareOldAndNew(arguments, RenderShowsTotals(arguments)));
  return RenderAndEmit(arguments, std::move(compared.changes), compared.old_models,
                       compared.new_models, compared.tolerance);
}

}  // namespace

Command DiffCommand() {
  return {
      .name = "diff",
      .summary = "Say what changed between two models, or two folders of models",
      .description =
          "Lists the objects that were added, removed and modified, by place, and what changed on "
          "each. The same model written another way is no change.",
      .options = Join({OldAndNewArguments(), RenderFlags(), CompareFlags(), ReadFlags()}),
      .examples = {"ifcrev diff old.ifc new.ifc", "ifcrev diff old.ifc new.ifc -o changes.html",
                   "ifcrev diff old.ifc new.ifc --filter 'class=IfcWall place=Level 1'",
                   "ifcrev diff delivery-03/ delivery-04/ --summary"},
      .run = RunDiff,
  };
}

}  // namespace ifcrev::cli
