#include "history/git/file_history.h"

#include <map>
#include <set>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "base/assert.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/git/blob.h"
#include "history/git/file_changes.h"
#include "history/git/find_repository.h"
#include "platform/paths.h"
#include "platform/process.h"

namespace ifcrev::history {
namespace {

struct PathInRepository {
  Git top;
  std::string path;  // from the top
};

absl::StatusOr<PathInRepository> Locate(const std::string& path) {
  // The file's folder may be gone too, so ask in the nearest one that is there.
  std::size_t split = path.rfind('/') + 1;
  while (split > 1 && !platform::IsFolder(path.substr(0, split)))
    split = path.rfind('/', split - 2) + 1;
  const Git git = GitIn(split == 0 ? "./" : path.substr(0, split));
  const absl::StatusOr<std::string> up = git.Line({"rev-parse", "--show-cdup"});
  if (!up.ok()) return absl::NotFoundError(Cat(path, ": ", up.status().message()));
  IFCREV_ASSIGN_OR_RETURN(const std::string prefix, git.Line({"rev-parse", "--show-prefix"}));
  return PathInRepository{git.In(git.directory() + *up), prefix + path.substr(split)};
}

struct ListedCommit {
  Revision revision;
  std::vector<std::string> parents;
};

absl::StatusOr<std::vector<ListedCommit>> CommitsTouching(const Git& git, const std::string& tip,
                                                          const std::string& path) {
  constexpr std::size_t kFields = 7;
  IFCREV_ASSIGN_OR_RETURN(
      const std::string output,
      git.Output({"rev-list", "--encoding=UTF-8",
                  "--format=%x00%H%x00%h%x00%aN <%aE>%x00%aI%x00%B%x00%P%x00", tip, "--", path}));
  // Before each commit's fields comes a heading of git's own.
  const std::vector<std::string> fields = absl::StrSplit(output, '\0');
  std::vector<ListedCommit> commits;
  for (std::size_t at = 0; at + kFields < fields.size(); at += kFields) {
    commits.push_back({{.id = fields[at + 1],
                        .label = fields[at + 2],
                        .author = fields[at + 3],
                        .date = fields[at + 4],
                        .message = std::string(absl::StripTrailingAsciiWhitespace(fields[at + 5])),
                        .file = path},
                       absl::StrSplit(fields[at + 6], ' ')});
  }
  return commits;
}

// For a commit that git lists without parents: whether it has some, which a shallow clone lacks.
bool HidesParents(const Git& git, const std::string& commit) {
  const std::string text = git.Output({"cat-file", "commit", commit}).value_or("");
  return text.find("\nparent ") < text.find("\n\n") && git.IsShallow();
}

// Git runs an alias at the top of the working tree, wherever the user is.
std::string AliasHint(const std::string& path) {
  const std::string prefix = platform::Environment("GIT_PREFIX");
  if (prefix.empty() || !platform::PathExists(prefix + path)) return "";
  return Cat("; in a git alias paths start at the top, so give ", prefix, path);
}

// Gathers the commits of a file under each name that it has had.
class FileCommitWalker {
 public:
  using Entry = std::pair<Revision, FileHistory::Blobs>;

  explicit FileCommitWalker(const Git& git) : git_(git) {}

  absl::StatusOr<std::map<std::string, Entry>> Walk(const std::string& tip,
                                                    const std::string& path) && {
    Visit(tip, path);
    while (!pending_.empty()) {
      const Start start = std::move(pending_.back());
      pending_.pop_back();
      IFCREV_RETURN_IF_ERROR(WalkOneName(start.first, start.second));
    }
    return std::move(found_);
  }

 private:
  using Start = std::pair<std::string, std::string>;  // a commit and a path

  void Visit(const std::string& commit, const std::string& path) {
    if (visited_.emplace(commit, path).second) pending_.emplace_back(commit, path);
  }

  absl::Status WalkOneName(const std::string& tip, const std::string& path) {
    IFCREV_ASSIGN_OR_RETURN(std::vector<ListedCommit> commits, CommitsTouching(git_, tip, path));
    std::vector<CommitEdge> edges;
    for (const ListedCommit& commit : commits) {
      for (const std::string& parent : commit.parents)
        edges.push_back({commit.revision.id, parent});
    }
    IFCREV_ASSIGN_OR_RETURN(std::vector<FileChange> changes, FileChanges(git_, edges, path));
    std::size_t edge = 0;
    for (ListedCommit& commit : commits) {
      FileHistory::Blobs blobs;
      for (const std::size_t end = edge + commit.parents.size(); edge < end; ++edge) {
        IFCREV_RETURN_IF_ERROR(AddEdge(edges[edge], std::move(changes[edge]), blobs));
      }
      if (blobs.blob.empty() && blobs.parents.empty()) continue;  // The path was a folder.
      commit.revision.shallow =
          commit.parents.front().empty() && HidesParents(git_, commit.revision.id);
      // A commit that renamed the file also looks like a deletion of its old name.
      Entry& entry = found_[commit.revision.id];
      if (entry.second.blob.empty()) entry = {std::move(commit.revision), std::move(blobs)};
    }
    return absl::OkStatus();
  }

  absl::Status AddEdge(const CommitEdge& edge, FileChange change, FileHistory::Blobs& blobs) {
    if (!change.new_blob.empty()) {
      blobs.blob = change.new_blob;
      if (change.old_blob.empty() && !edge.parent.empty()) {
        IFCREV_ASSIGN_OR_RETURN(change, FollowRename(git_, edge, change));
        if (!change.old_blob.empty()) Visit(edge.parent, change.old_path);
      }
    }
    if (!change.old_blob.empty()) blobs.parents.push_back(change.old_blob);
    return absl::OkStatus();
  }

  const Git& git_;
  std::set<Start> visited_;
  std::vector<Start> pending_;
  std::map<std::string, Entry> found_;  // by commit
};

}  // namespace

absl::StatusOr<FileHistory> FileHistory::Open(const std::string& path, const std::string& tip) {
  if (path.empty() || platform::IsFolder(path)) {
    return absl::InvalidArgumentError(Cat("\"", path, "\" is no file; give the path of a model"));
  }
  IFCREV_ASSIGN_OR_RETURN(const PathInRepository place, Locate(path));
  FileHistory history;
  history.path_ = path;
  history.git_ = place.top;
  const Git& git = place.top;
  const absl::StatusOr<std::string> commit =
      git.Line({"rev-parse", "--verify", "--end-of-options", tip + "^{commit}"});
  if (!commit.ok()) {
    return absl::NotFoundError(
        Cat(path, ": its repository has no commit \"", tip, "\"", git.ShallowHint()));
  }
  IFCREV_ASSIGN_OR_RETURN(auto found, FileCommitWalker(git).Walk(*commit, place.path));
  if (found.empty()) {
    return absl::NotFoundError(Cat(path, ": no commit up to ", tip,
                                   " has this file; check the path, or commit it", AliasHint(path),
                                   git.ShallowHint()));
  }
  IFCREV_ASSIGN_OR_RETURN(const std::string order,
                          git.Output({"rev-list", "--date-order", "--reverse", *commit, "--"}));
  for (const absl::string_view hash : absl::StrSplit(order, '\n')) {
    const auto entry = found.find(std::string(hash));
    if (entry == found.end()) continue;
    history.revisions_.push_back(std::move(entry->second.first));
    history.blobs_.push_back(std::move(entry->second.second));
  }
  return history;
}

std::string FileHistory::Name(std::size_t index) const {
  return Cat(revisions_[index].label, ":", revisions_[index].file);
}

absl::StatusOr<std::string> FileHistory::Bytes(std::size_t index) const {
  IFCREV_ASSERT(index < blobs_.size() && !Deleted(index));
  IFCREV_ASSIGN_OR_RETURN(const memory::Bytes bytes,
                          ReadBlob(git_, blobs_[index].blob, Name(index)));
  return std::string(bytes.view());
}

}  // namespace ifcrev::history
