#include <algorithm>

#include "base/strings.h"
#include "history/git/git_versions.h"
#include "history/revision_text.h"
#include "ifcrev/git_history.h"
#include "report/json_format.h"
#include "report/overview.h"
#include "report/text_or_json.h"
#include "text/printable.h"

namespace ifcrev::history {
namespace {

std::string CountsLine(const CommitSummary& commit) {
  if (!commit.error.empty()) return text::Printable(commit.error);
  if (commit.revision.shallow) {
    return Cat(Counted(commit.summary.added, "object"),
               "; the clone is shallow, and 'git fetch --unshallow' gets what came before");
  }
  std::string line = report::CountsText(commit.summary);
  if (commit.reidentified > 0) Append(line, "; ", Counted(commit.reidentified, "new GlobalId"));
  if (commit.model_changes > 0) {
    Append(line, "; ", Counted(commit.model_changes, "change"), " to the model");
  }
  return line;
}

std::string CommitsAsText(std::span<const CommitSummary> commits, bool color) {
  std::string out;
  for (std::size_t i = 0; i < commits.size(); ++i) {
    const Revision& revision = commits[i].revision;
    Append(out, RevisionLine(revision, color), "    ", CountsLine(commits[i]), "\n");
    if (i + 1 < commits.size() && commits[i + 1].revision.file != revision.file) {
      Append(out, "    ", text::Printable(Cat(commits[i + 1].revision.file, " -> ", revision.file)),
             "\n");
    }
  }
  return out;
}

void WriteCommitList(std::span<const CommitSummary> commits, report::JsonStream& json) {
  json.Key("commits").Array(commits, [&](const CommitSummary& commit) {
    json.BeginObject();
    WriteRevisionMembers(commit.revision, json);
    json.Key("summary");
    commit.error.empty() ? report::WriteSummaryJson(commit.summary, json) : json.Null();
    json.Key("model_changes").Integer(static_cast<std::int64_t>(commit.model_changes));
    json.Key("reidentified").Integer(static_cast<std::int64_t>(commit.reidentified));
    json.Key("error").TextOrNull(commit.error);
    json.EndObject();
  });
  std::vector<std::string> warnings;
  for (const CommitSummary& commit : commits) {
    if (commit.revision.shallow) warnings.push_back(ShallowWarning(commit.revision));
  }
  json.Key("warnings").Array(warnings, [&](const std::string& text) { json.Text(text); });
}

}  // namespace
}  // namespace ifcrev::history

namespace ifcrev {

std::vector<CommitSummary> SummarizeCommits(const GitHistory& commits, std::size_t most,
                                            const ReadOptions& read, const DiffOptions& diff) {
  const history::GitVersions versions(history::FileHistory::Of(commits), read, diff);
  const std::vector<Revision>& revisions = versions.revisions();
  std::vector<CommitSummary> summaries;
  for (std::size_t index = revisions.size() - std::min(most, revisions.size());
       index < revisions.size(); ++index) {
    const absl::StatusOr<ChangeSet> changes = versions.Changes(index);
    if (changes.ok()) {
      summaries.push_back({revisions[index], "", changes->summary, changes->model.size(),
                           changes->reidentified.size()});
    } else {
      summaries.push_back({revisions[index], std::string(changes.status().message())});
    }
  }
  std::reverse(summaries.begin(), summaries.end());
  return summaries;
}

absl::StatusOr<std::string> RenderCommits(std::span<const CommitSummary> commits,
                                          const ReportOptions& options) {
  return report::TextOrJson(
      options, "ifcrev-git-log", [&] { return history::CommitsAsText(commits, options.color); },
      [&](report::JsonStream& json) { history::WriteCommitList(commits, json); });
}

}  // namespace ifcrev
