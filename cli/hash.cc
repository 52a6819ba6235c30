// ifcrev hash
#include "base/status.h"
#include "cli/commands.h"
#include "cli/common.h"
#include "ifcrev/canon.h"

namespace ifcrev::cli {
namespace {

absl::StatusOr<Outcome> RunHash(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const Model model, OpenModel(arguments, arguments.Get("MODEL")));
  Warn(model.warnings());
  return EmitRendered(
      arguments, RenderDigests(model, arguments.Has("--objects"), FormatAndColorFrom(arguments)));
}

}  // namespace

Command HashCommand() {
  return {
      .name = "hash",
      .summary = "Print a digest of a model's content, whatever its spelling",
      .description =
          "Instance numbers, line order, the header and owner history do not count. "
          "Digests are exact, with no tolerance, and comparable within one release.",
      .options = Join(
          {{ModelArgument("MODEL", "The model"),
            {.name = "--objects", .help = "Also a digest for each object and each relationship"}},
           OutputFlags({"text", "json"}),
           ReadFlags()}),
      .examples = {"ifcrev hash house.ifc", "ifcrev hash HEAD:house.ifc --objects --format json"},
      .run = RunHash,
  };
}

}  // namespace ifcrev::cli
