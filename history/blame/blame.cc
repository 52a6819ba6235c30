#include "ifcrev/blame.h"

#include "history/blame/blame_format.h"
#include "history/blame/blame_versions.h"
#include "history/git/git_versions.h"
#include "history/log/log_versions.h"
#include "report/text_or_json.h"

namespace ifcrev {

absl::StatusOr<ObjectHistory> Blame(const History& log, std::string_view object) {
  return history::BlameVersions(history::LogVersions(log), log.name(), object);
}

absl::StatusOr<ObjectHistory> Blame(const GitHistory& commits, std::string_view object,
                                    const ReadOptions& read, const DiffOptions& diff) {
  const history::GitVersions versions(history::FileHistory::Of(commits), read, diff);
  return history::BlameVersions(versions, commits.name(), object);
}

absl::StatusOr<std::string> RenderBlame(const ObjectHistory& blame, const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-blame", [&] { return history::BlameAsText(blame, options.color); },
      [&](report::JsonStream& json) { history::WriteBlameMembers(blame, json); });
}

}  // namespace ifcrev
