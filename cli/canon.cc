// ifcrev canon
#include "ifcrev/canon.h"

#include "base/status.h"
#include "cli/commands.h"
#include "cli/common.h"

namespace ifcrev::cli {
namespace {

absl::StatusOr<Outcome> RunCanon(const Arguments& arguments) {
  IFCREV_ASSIGN_OR_RETURN(const ReadOptions options, ReadOptionsFrom(arguments));
  IFCREV_ASSIGN_OR_RETURN(const Model model, OpenModel(arguments, arguments.Get("MODEL")));
  const CanonicalForm form = Canonicalize(model, options.threads);
  Warn(model.warnings());
  return EmitRendered(arguments, RenderCanonicalForm(form, FormatAndColorFrom(arguments)));
}

}  // namespace

Command CanonCommand() {
  return {
      .name = "canon",
      .summary = "Print a model as sorted, readable lines",
      .description =
          "Each line starts with the GlobalId of its object. Measures are rounded and in "
          "SI units, so a model that is exported again gives the same lines.",
      .options =
          Join({{ModelArgument("MODEL", "The model")}, OutputFlags({"text", "json"}), ReadFlags()}),
      .examples = {"ifcrev canon house.ifc | grep FireRating",
                   "diff <(ifcrev canon old.ifc) <(ifcrev canon new.ifc)"},
      .run = RunCanon,
  };
}

}  // namespace ifcrev::cli
