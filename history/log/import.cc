// Adds a file's git history to a log.
#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/git/file_history.h"
#include "history/log/add.h"
#include "history/revision_text.h"
#include "ifcrev/git_history.h"
#include "model/canonical_model.h"
#include "platform/paths.h"

namespace ifcrev::history {
namespace {

absl::StatusOr<absl::flat_hash_set<std::string>> OriginsIn(const std::string& log_path) {
  absl::flat_hash_set<std::string> origins;
  if (!platform::PathExists(log_path)) return origins;
  IFCREV_ASSIGN_OR_RETURN(const History log, History::Open(log_path));
  for (const VersionInfo& version : log.versions()) origins.insert(version.provenance.origin);
  return origins;
}

// Reads the model once before the add does, to tell a fault of the commit from one of the log.
absl::StatusOr<Candidate> CandidateOf(const FileHistory& commits, std::size_t index,
                                      const AddOptions& options) {
  const Revision& commit = commits.revisions()[index];
  IFCREV_ASSIGN_OR_RETURN(std::string bytes, commits.Bytes(index));
  Candidate candidate = {commits.Name(index),
                         memory::Bytes(std::move(bytes)),
                         {commit.author, commit.date, commit.message, commit.id}};
  if (options.keep_unreadable) return candidate;
  const absl::Status read =
      model::CanonicalModel::Load(candidate.name, candidate.bytes, options.read).status();
  if (read.ok()) return candidate;
  return absl::Status(read.code(), Cat(read.message(), kHowToKeep));
}

void AddNewWarnings(std::vector<std::string> warnings, std::vector<std::string>& all) {
  for (std::string& warning : warnings) {
    if (std::find(all.begin(), all.end(), warning) == all.end()) all.push_back(std::move(warning));
  }
}

absl::StatusOr<Imported> ImportFileHistory(const std::string& log_path, const FileHistory& commits,
                                           const AddOptions& options,
                                           const std::function<void(const Revision&)>& on_commit) {
  IFCREV_ASSIGN_OR_RETURN(const auto origins, OriginsIn(log_path));
  Imported imported;
  absl::Status last_failure;
  const std::vector<Revision>& all = commits.revisions();
  const auto first_in_log = std::find_if(
      all.begin(), all.end(), [&](const Revision& commit) { return origins.contains(commit.id); });
  // A clone that was deepened has such commits. At the log's end they would undo the later ones.
  std::size_t too_old = 0;
  for (std::size_t index = 0; index < commits.revisions().size(); ++index) {
    const Revision& commit = commits.revisions()[index];
    if (commit.shallow) imported.warnings.push_back(ShallowWarning(commit));
    const bool only_renamed =
        index > 0 && commits.blobs(index).blob == commits.blobs(index - 1).blob;
    if (commits.Deleted(index) || only_renamed || origins.contains(commit.id)) continue;
    if (on_commit) on_commit(commit);
    const absl::StatusOr<Candidate> candidate = CandidateOf(commits, index, options);
    if (!candidate.ok()) {
      last_failure = candidate.status();
      imported.warnings.push_back(Cat("left out ", last_failure.message()));
      continue;
    }
    if (first_in_log != all.end() && &commit < &*first_in_log) {
      ++too_old;
      continue;
    }
    IFCREV_ASSIGN_OR_RETURN(Addition addition,
                            AddToLog(platform::Disk(), log_path, *candidate, options));
    AddNewWarnings(std::move(addition.warnings), imported.warnings);
    if (addition.is_new) imported.versions.push_back(std::move(addition.version));
  }
  if (too_old > 0) {
    imported.warnings.push_back(Cat("left out ", Counted(too_old, "commit"), " from before ",
                                    first_in_log->label, ", with which ", log_path,
                                    " begins; import into a new log to have them all in order"));
  }
  if (imported.versions.empty() && first_in_log == all.end()) IFCREV_RETURN_IF_ERROR(last_failure);
  return imported;
}

}  // namespace
}  // namespace ifcrev::history

namespace ifcrev {

absl::StatusOr<Imported> ImportCommits(const std::string& log_path, const GitHistory& commits,
                                       const AddOptions& options,
                                       const std::function<void(const Revision&)>& on_commit) {
  return history::ImportFileHistory(log_path, history::FileHistory::Of(commits), options,
                                    on_commit);
}

}  // namespace ifcrev
