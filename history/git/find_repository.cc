#include "history/git/find_repository.h"

#include <optional>

#include "platform/paths.h"
#include "platform/process.h"

namespace ifcrev::history {
namespace {

// With real paths. The working tree of a bare repository is empty.
std::optional<Git::Repository> RepositoryOf(const Git& git) {
  const absl::StatusOr<std::string> folder = git.Line({"rev-parse", "--absolute-git-dir"});
  if (!folder.ok()) return std::nullopt;
  const absl::StatusOr<std::string> top = git.Line({"rev-parse", "--show-toplevel"});
  return Git::Repository{platform::RealPath(*folder), top.ok() ? platform::RealPath(*top) : ""};
}

bool IsWithin(const std::string& folder, const std::string& top) {
  return !top.empty() && (folder + "/").starts_with(top.ends_with('/') ? top : top + "/");
}

}  // namespace

Git GitIn(const std::string& folder) {
  const std::string work_tree = platform::Environment("GIT_WORK_TREE");
  if (platform::Environment("GIT_DIR").empty() && work_tree.empty()) return Git(folder);
  const std::optional<Git::Repository> named = RepositoryOf(Git());
  Git unaided = Git::IgnoringEnvironment(folder);
  if (!named) return unaided;
  const std::optional<Git::Repository> found = RepositoryOf(unaided);
  const bool holds_folder = IsWithin(platform::RealPath(folder), named->work_tree);
  if (found && found->git_folder == named->git_folder) {
    // Git passes "." for the top, which is wrong once a script has left that.
    const bool stated = holds_folder && !work_tree.empty() && work_tree != ".";
    return Git(folder, stated ? *named : *found);
  }
  const bool nearer =
      found && found->work_tree != named->work_tree && IsWithin(found->work_tree, named->work_tree);
  const bool bare = named->work_tree.empty() && (!found || folder == "." || folder == "./");
  return (holds_folder && !nearer) || bare ? Git(folder, *named) : unaided;
}

}  // namespace ifcrev::history
