#include "history/git/commit_summary.h"

#include <algorithm>

#include "base/strings.h"
#include "history/revision_text.h"
#include "report/json_format.h"
#include "report/overview.h"
#include "text/printable.h"

namespace ifcrev::history {
namespace {

std::string CountsLine(const CommitCounts& commit) {
  if (!commit.error.empty()) return text::Printable(commit.error);
  std::string line = report::CountsText(commit.summary);
  if (commit.reidentified > 0) Append(line, "; ", Counted(commit.reidentified, "new GlobalId"));
  if (commit.model_changes > 0) {
    Append(line, "; ", Counted(commit.model_changes, "change"), " to the model");
  }
  return line;
}

}  // namespace

std::vector<CommitCounts> CountChanges(const Versions& versions, std::size_t most) {
  const std::vector<Revision>& revisions = versions.revisions();
  std::vector<CommitCounts> commits;
  for (std::size_t index = revisions.size() - std::min(most, revisions.size());
       index < revisions.size(); ++index) {
    const absl::StatusOr<ChangeSet> changes = versions.Changes(index);
    if (changes.ok()) {
      commits.push_back({revisions[index], "", changes->summary, changes->model.size(),
                         changes->reidentified.size()});
    } else {
      commits.push_back({revisions[index], std::string(changes.status().message())});
    }
  }
  std::reverse(commits.begin(), commits.end());
  return commits;
}

std::string CommitsAsText(const std::vector<CommitCounts>& commits, bool color) {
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

std::string CommitsAsJson(const std::vector<CommitCounts>& commits) {
  report::JsonStream json;
  json.BeginObject();
  json.Key("format").Text("ifcrev-git-log");
  json.Key("version").Integer(1);
  json.Key("commits").Array(commits, [&](const CommitCounts& commit) {
    json.BeginObject();
    WriteRevisionMembers(commit.revision, json);
    json.Key("summary");
    commit.error.empty() ? report::WriteSummaryJson(commit.summary, json) : json.Null();
    json.Key("model_changes").Integer(static_cast<std::int64_t>(commit.model_changes));
    json.Key("reidentified").Integer(static_cast<std::int64_t>(commit.reidentified));
    json.Key("error").TextOrNull(commit.error);
    json.EndObject();
  });
  json.EndObject();
  return json.Finish();
}

}  // namespace ifcrev::history
