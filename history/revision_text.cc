#include "history/revision_text.h"

#include "base/strings.h"
#include "report/ansi.h"
#include "text/printable.h"

namespace ifcrev::history {

std::string RevisionLine(const Revision& revision, bool color) {
  const auto before = [](const std::string& text, std::string_view end) {
    return text::Printable(text.substr(0, text.find(end)));
  };
  std::string line = report::StyledIf(color, text::Printable(revision.label), report::kBold);
  for (const std::string& part : {before(revision.date, "T"), before(revision.author, " <"),
                                  before(revision.message, "\n")}) {
    if (!part.empty()) Append(line, "  ", part);
  }
  return line + "\n";
}

void WriteRevisionMembers(const Revision& revision, report::JsonStream& json) {
  json.Key("revision").Text(revision.id);
  json.Key("author").Text(revision.author);
  json.Key("date").Text(revision.date);
  json.Key("message").Text(revision.message);
  json.Key("file").Text(revision.file);
  json.Key("shallow").Boolean(revision.shallow);
}

std::string ShallowWarning(const Revision& revision) {
  return Cat(revision.file, ": the clone is shallow, so the history before ", revision.label,
             " is missing; 'git fetch --unshallow' gets it");
}

}  // namespace ifcrev::history
