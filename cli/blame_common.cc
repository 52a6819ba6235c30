#include "cli/blame_common.h"

#include "cli/common.h"

namespace ifcrev::cli {

Option BlamedArgument() {
  return {.name = "GLOBALID",
          .help = "Any GlobalId that the object has had, or a name that is its alone",
          .count = Option::Count::kRequired};
}

absl::StatusOr<Outcome> EmitBlame(const Arguments& arguments, const ObjectHistory& blame) {
  Warn(blame.warnings);
  return EmitRendered(arguments, RenderBlame(blame, FormatAndColorFrom(arguments)));
}

}  // namespace ifcrev::cli
