#include "ifcrev/git_history.h"

#include <utility>

#include "base/status.h"
#include "base/strings.h"
#include "history/git/file_history.h"
#include "history/git/git_versions.h"

namespace ifcrev {
namespace {

absl::Status CheckCommitIndex(const GitHistory& commits, std::size_t index) {
  const std::size_t count = commits.revisions().size();
  if (index < count) return absl::OkStatus();
  return absl::OutOfRangeError(
      Cat(commits.name(), ": has ", Counted(count, "commit"), ", so none at index ", index));
}

}  // namespace

absl::StatusOr<GitHistory> GitHistory::Open(const std::string& path, const std::string& tip) {
  IFCREV_ASSIGN_OR_RETURN(history::FileHistory found, history::FileHistory::Open(path, tip));
  return GitHistory(std::make_shared<const history::FileHistory>(std::move(found)));
}

const std::string& GitHistory::name() const { return data_->path(); }

const std::vector<Revision>& GitHistory::revisions() const { return data_->revisions(); }

absl::StatusOr<std::string> GitHistory::Checkout(std::size_t index) const {
  IFCREV_RETURN_IF_ERROR(CheckCommitIndex(*this, index));
  if (data_->Deleted(index)) {
    return absl::NotFoundError(Cat(data_->Name(index), ": this commit deleted the file"));
  }
  return data_->Bytes(index);
}

absl::StatusOr<ChangeSet> GitHistory::Changes(std::size_t index, const ReadOptions& read,
                                              const DiffOptions& diff) const {
  IFCREV_RETURN_IF_ERROR(CheckCommitIndex(*this, index));
  return history::GitVersions(*data_, read, diff).Changes(index);
}

}  // namespace ifcrev
