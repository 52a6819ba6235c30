#include "cli/blame.h"

#include "base/status.h"
#include "base/strings.h"
#include "cli/common.h"
#include "history/blame/blame.h"

namespace ifcrev::cli {

Option BlamedArgument() {
  return {.name = "GLOBALID",
          .help = "Any GlobalId that the object has had, or a name that is its alone",
          .count = Option::Count::kRequired};
}

absl::StatusOr<Outcome> BlameAndEmit(const Arguments& arguments, const history::Versions& versions,
                                     const std::string& name) {
  const absl::StatusOr<history::Story> story = Blame(versions, arguments.Get("GLOBALID"));
  if (!story.ok()) {
    return absl::Status(story.status().code(), Cat(name, ": ", story.status().message()));
  }
  Warn(story->warnings);
  IFCREV_RETURN_IF_ERROR(Emit(arguments, FormatFrom(arguments) == "json"
                                             ? StoryAsJson(*story)
                                             : StoryAsText(*story, ColorFrom(arguments))));
  return Outcome::kDone;
}

}  // namespace ifcrev::cli
