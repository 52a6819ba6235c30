#include "history/git/file_changes.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_split.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/git/blob.h"
#include "input/extensions.h"
#include "model/canonical_model.h"

namespace ifcrev::history {
namespace {

std::string BlobOrNone(std::string hash) {
  return hash.find_first_not_of('0') == std::string::npos ? "" : std::move(hash);
}

// For each edge, the changes that `git diff-tree` lists with these arguments.
absl::StatusOr<std::vector<std::vector<FileChange>>> DiffTrees(const Git& git,
                                                               const std::vector<CommitEdge>& edges,
                                                               std::vector<std::string> arguments) {
  std::string lines;
  for (const CommitEdge& edge : edges) {
    Append(lines, edge.commit, edge.parent.empty() ? "" : " ", edge.parent, "\n");
  }
  arguments.insert(arguments.begin(), {"diff-tree", "--stdin", "--always", "--root", "-r", "-z"});
  IFCREV_ASSIGN_OR_RETURN(const std::string output, git.Output(arguments, lines));

  // Each edge gives its commit, then ":mode mode blob blob status" and a path, or two if renamed.
  const std::vector<std::string> words = absl::StrSplit(output, '\0', absl::SkipEmpty());
  std::vector<std::vector<FileChange>> changes;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (!words[at].starts_with(':')) {
      changes.emplace_back();
      continue;
    }
    const std::vector<std::string> fields = absl::StrSplit(words[at], ' ');
    const std::size_t paths = fields.back().starts_with('R') ? 2 : 1;
    if (changes.empty() || fields.size() != 5 || at + paths >= words.size()) break;
    changes.back().push_back(
        {words[at + 1], words[at + paths], BlobOrNone(fields[2]), BlobOrNone(fields[3])});
    at += paths;
  }
  if (changes.size() != edges.size()) {
    return absl::InternalError("git diff-tree answered in an unknown form");
  }
  return changes;
}

// 0 unless they are most of the smaller model's.
std::size_t SharedGlobalIds(const Model& one, const Model& other) {
  const auto objects = model::CanonicalModel::Of(one).objects();
  const model::CanonicalModel& others = model::CanonicalModel::Of(other);
  const std::size_t shared = std::count_if(objects.begin(), objects.end(), [&](const auto& object) {
    return others.Find(object.id) != model::kNoObject;
  });
  return 2 * shared > std::min(objects.size(), others.objects().size()) ? shared : 0;
}

}  // namespace

absl::StatusOr<std::vector<FileChange>> FileChanges(const Git& git,
                                                    const std::vector<CommitEdge>& edges,
                                                    const std::string& path) {
  IFCREV_ASSIGN_OR_RETURN(const auto listed, DiffTrees(git, edges, {"--no-renames", "--", path}));
  std::vector<FileChange> changes(edges.size());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    for (const FileChange& change : listed[edge]) {
      if (change.new_path == path) changes[edge] = change;
    }
  }
  return changes;
}

absl::StatusOr<FileChange> FollowRename(const Git& git, const CommitEdge& edge, FileChange added) {
  IFCREV_ASSIGN_OR_RETURN(const auto listed, DiffTrees(git, {edge}, {"-M"}));
  std::vector<FileChange> deleted;
  for (const FileChange& change : listed.front()) {
    if (change.new_path == added.new_path && !change.old_blob.empty()) return change;
    if (change.new_blob.empty() && input::HasModelExtension(change.old_path))
      deleted.push_back(change);
  }
  if (deleted.empty()) return added;
  const absl::StatusOr<Model> successor = ReadBlobModel(git, added.new_blob, added.new_path, {});
  if (!successor.ok()) return added;
  std::size_t most_shared = 0;
  for (const FileChange& candidate : deleted) {
    const absl::StatusOr<Model> model =
        ReadBlobModel(git, candidate.old_blob, candidate.old_path, {});
    const std::size_t shared = model.ok() ? SharedGlobalIds(*model, *successor) : 0;
    if (shared <= most_shared) continue;
    most_shared = shared;
    added.old_path = candidate.old_path;
    added.old_blob = candidate.old_blob;
  }
  return added;
}

}  // namespace ifcrev::history
