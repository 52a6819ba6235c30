#include "absl/strings/str_join.h"
#include "base/strings.h"
#include "history/blame/blame_format.h"
#include "history/revision_text.h"
#include "model/value_text.h"
#include "report/ansi.h"
#include "report/regrouped.h"
#include "text/list_text.h"
#include "text/printable.h"
#include "wording/change_text.h"

namespace ifcrev::history {
namespace {

void AppendOwnLines(const ObjectChange& own, const model::ValueText& values, bool color,
                    std::string& out) {
  if (own.status != ObjectStatus::kModified) {
    std::string line = Cat(StatusName(own.status), " ", model::ObjectText(own.object));
    if (!own.location.empty()) {
      Append(line, own.status == ObjectStatus::kAdded ? " in " : " from ",
             text::Printable(absl::StrJoin(own.location, " / ")));
    }
    Append(out, "    ", report::StyledIf(color, line, report::ColorOf(own.status)), "\n");
  }
  for (const Change& change : own.changes) {
    Append(out, "    ", wording::LineOf(change, values), "\n");
    if (change.affects.empty()) continue;
    Append(out, "      ", report::StyledIf(color, wording::AffectsText(change), report::kFaint),
           "\n");
  }
}

void AppendEventLines(const BlameEvent& event, bool color, std::string& out) {
  const model::ValueText values(event.units);
  if (const auto& earlier = event.predecessor) {
    Append(out, "    as ", model::ObjectText(*earlier), " ",
           report::StyledIf(color, text::Printable(earlier->id), report::kFaint), "\n");
  }
  if (const auto& group = event.regrouped) {
    constexpr std::size_t kIdsWidth = 75;
    Append(out, "    ", report::RegroupingText(*group), ": ",
           text::Printable(Cat(text::Listed(group->old_ids, kIdsWidth), " -> ",
                               text::Listed(group->new_ids, kIdsWidth))),
           "\n");
  }
  if (const auto& pair = event.reidentified) {
    Append(out, "    ",
           text::Printable(Cat("GlobalId ", pair->old_id, " -> ", pair->new_id, " (matched by ",
                               pair->matched_by, pair->ambiguous ? ", ambiguous)" : ")")),
           "\n");
  }
  if (event.own && event.revision.shallow) {
    Append(out, "    already there as ", model::ObjectText(event.own->object),
           "; the clone is shallow, and 'git fetch --unshallow' gets what came before\n");
  } else if (event.own) {
    AppendOwnLines(*event.own, values, color, out);
  }
  for (const ObjectChange& cause : event.causes) {
    Append(out, "    through ", model::ObjectText(cause.object), " ",
           report::StyledIf(color, text::Printable(cause.object.id), report::kFaint), "\n");
    for (const Change& change : cause.changes) {
      Append(out, "      ", wording::LineOf(change, values), "\n");
    }
  }
}

}  // namespace

std::string BlameAsText(const ObjectHistory& blame, bool color) {
  std::string out = Cat(report::StyledIf(color, model::ObjectText(blame.object), report::kBold),
                        "  ", text::Printable(blame.object.id), "\n");
  for (const BlameEvent& event : blame.events) {
    Append(out, "\n", RevisionLine(event.revision, color));
    AppendEventLines(event, color, out);
  }
  return out;
}

}  // namespace ifcrev::history
