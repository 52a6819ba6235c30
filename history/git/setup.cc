#include <utility>

#include "absl/strings/str_replace.h"
#include "base/status.h"
#include "base/strings.h"
#include "history/git/attributes.h"
#include "history/git/diff_cache.h"
#include "history/git/find_repository.h"
#include "history/git/textconv.h"
#include "ifcrev/git_driver.h"
#include "ifcrev/git_setup.h"
#include "memory/bytes.h"
#include "platform/output.h"
#include "platform/paths.h"
#include "platform/process.h"

namespace ifcrev::history {
namespace {

// As a word of a shell command. The bare name survives an upgrade that moves the program.
std::string ProgramWord(const std::string& program) {
  if (program.empty() || program == platform::FindProgram("ifcrev")) return "ifcrev";
  return Cat("'", absl::StrReplaceAll(program, {{"'", "'\\''"}}), "'");
}

std::string UserGitFolder() {
  const std::string folder = platform::Environment("XDG_CONFIG_HOME");
  return (folder.empty() ? platform::Environment("HOME") + "/.config" : folder) + "/git";
}

class GitInstaller {
 public:
  GitInstaller(GitScope scope, GitMode mode, const std::string& program)
      : program_(ProgramWord(program)),
        global_(scope == GitScope::kGlobal),
        mode_(mode),
        has_driver_(mode == GitMode::kFull || mode == GitMode::kTextconv),
        setup_{.scope = scope, .mode = mode} {}

  absl::StatusOr<GitSetup> Run() && {
    IFCREV_ASSIGN_OR_RETURN(const std::string attributes, AttributesPath());
    IFCREV_RETURN_IF_ERROR(Configure());
    IFCREV_RETURN_IF_ERROR(EditAttributes(attributes));
    if (!global_ && mode_ == GitMode::kNone) IFCREV_RETURN_IF_ERROR(RemoveCaches());
    WarnOfOtherScope();
    return std::move(setup_);
  }

 private:
  std::string ScopeFlag() const { return global_ ? "--global" : "--local"; }

  std::string Current(const std::string& key) const {
    return git_.Line({"config", ScopeFlag(), "--get", key}).value_or("");
  }

  // The repository's own file is not committed, and wins over every .gitattributes.
  absl::StatusOr<std::string> AttributesPath() const {
    if (!global_) {
      absl::StatusOr<std::string> path = git_.CommonPath("info/attributes");
      if (!absl::IsFailedPrecondition(path.status())) return path;
      return absl::FailedPreconditionError(
          Cat(path.status().message(), "; run this in a repository, or with --global"));
    }
    for (const char* scope : {"--global", "--system"}) {
      auto path = git_.Line({"config", scope, "--includes", "--type=path", "core.attributesFile"});
      if (path.ok() && !path->empty()) return path;
    }
    return UserGitFolder() + "/attributes";
  }

  absl::Status Configure() {
    const std::string driver = program_ + " git diff-driver --";
    const std::string textconv(kTextconvSetting);
    const std::string converter = Cat(program_, " git textconv ", kGitCacheKeyFlag, "=",
                                      CacheKeyIn(Current(textconv)), " --");
    IFCREV_RETURN_IF_ERROR(Set("diff.ifcrev.command", mode_ == GitMode::kFull ? driver : ""));
    IFCREV_RETURN_IF_ERROR(Set(textconv, has_driver_ ? converter : ""));
    IFCREV_RETURN_IF_ERROR(SetCaching(has_driver_ && CanCache()));
    // An object's heading is the one line with a single space after the GlobalId.
    IFCREV_RETURN_IF_ERROR(Set("diff.ifcrev.xfuncname", has_driver_ ? "^[^ ]+ [^ ].*" : ""));
    return Set("difftool.ifcrev.cmd", mode_ == GitMode::kDifftool
                                          ? driver + R"( "$MERGED" "$LOCAL" . . "$REMOTE" . .)"
                                          : "");
  }

  // Git commits to its cache, and gives up the whole diff if it does not know in whose name.
  bool CanCache() {
    if (git_.Output({"var", "GIT_COMMITTER_IDENT"}).ok()) return true;
    setup_.warnings.emplace_back(
        "git cannot cache converted versions until user.name and user.email are set; "
        "set them and install again for a faster git log -p");
    return false;
  }

  // Outside a repository git aborts if it is asked to cache, as in `git diff --no-index`. So the
  // user's setting is in a file that git includes only inside one.
  absl::Status SetCaching(bool on) {
    if (!global_) return Set("diff.ifcrev.cachetextconv", on ? "true" : "");
    const std::string key = "includeIf.gitdir:/.path";
    const std::string file = UserGitFolder() + "/ifcrev.config";
    const bool included =
        git_.Output({"config", "--global", "--fixed-value", "--get", key, file}).ok();
    if (on == included && on == platform::PathExists(file)) return absl::OkStatus();
    setup_.changes.push_back(on ? "set diff.ifcrev.cachetextconv = true in " + file +
                                      ", and included that"
                                : "removed " + file + ", and its inclusion");
    if (on) {
      IFCREV_RETURN_IF_ERROR(platform::MakeFoldersFor(file));
      IFCREV_RETURN_IF_ERROR(
          platform::WriteOutput(file, "[diff \"ifcrev\"]\n\tcachetextconv = true\n"));
    } else {
      IFCREV_RETURN_IF_ERROR(platform::RemovePath(file));
    }
    if (on == included) return absl::OkStatus();
    if (on) return git_.Output({"config", "--global", "--add", key, file}).status();
    return git_.Output({"config", "--global", "--fixed-value", "--unset-all", key, file}).status();
  }

  // An empty value unsets the key.
  absl::Status Set(const std::string& key, const std::string& value) {
    if (Current(key) == value) return absl::OkStatus();
    setup_.changes.push_back(value.empty() ? "unset " + key : Cat("set ", key, " = ", value));
    if (value.empty()) return git_.Output({"config", ScopeFlag(), "--unset-all", key}).status();
    return git_.Output({"config", ScopeFlag(), "--replace-all", key, value}).status();
  }

  absl::Status EditAttributes(const std::string& path) {
    std::string before;
    if (!platform::RealPath(path).empty()) {
      IFCREV_ASSIGN_OR_RETURN(const memory::Bytes bytes, memory::Bytes::Read(path));
      before = bytes.view();
    }
    const std::string after = has_driver_ ? WithDriverLines(before) : WithoutDriverLines(before);
    if (after == before) return absl::OkStatus();
    setup_.changes.push_back(
        Cat(has_driver_ ? "added" : "removed", " diff=ifcrev for model files in ", path));
    if (after.empty() && !platform::IsLink(path)) return platform::RemovePath(path);
    IFCREV_RETURN_IF_ERROR(platform::MakeFoldersFor(path));
    return platform::WriteOutput(path, after);
  }

  absl::Status RemoveCaches() {
    const std::string notes = "refs/notes/textconv/ifcrev";
    if (git_.Output({"rev-parse", "--verify", "--quiet", notes}).ok()) {
      IFCREV_RETURN_IF_ERROR(git_.Output({"update-ref", "-d", notes}).status());
      setup_.changes.push_back("removed the cache " + notes);
    }
    IFCREV_ASSIGN_OR_RETURN(const std::string folder, DiffCache::Folder(git_));
    if (!platform::PathExists(folder)) return absl::OkStatus();
    setup_.changes.push_back("removed the cache " + folder);
    return platform::RemovePath(folder);
  }

  // Asks git what now holds in this repository, if there is one.
  void WarnOfOtherScope() {
    const auto answer = git_.Line({"check-attr", "diff", "--", "model.ifc"});
    if (!answer.ok()) return;
    const bool in_force = answer->ends_with(" ifcrev");
    if (has_driver_ && !in_force) {
      setup_.warnings.push_back(
          Cat("this repository's attributes name another diff driver for .ifc (",
              answer->substr(answer->rfind(' ') + 1), ")",
              global_ ? "; run 'ifcrev git install' here too" : ""));
    } else if (in_force && mode_ != GitMode::kFull) {
      const std::string key(has_driver_ ? "diff.ifcrev.command" : kTextconvSetting);
      if (!git_.Output({"config", key}).ok()) return;
      setup_.warnings.push_back(
          Cat("another installation still applies here; 'ifcrev git uninstall",
              global_ ? "" : " --global", "' takes it out"));
    }
  }

  const Git git_ = GitIn(".");
  const std::string program_;  // as a word of a shell command
  const bool global_;
  const GitMode mode_;
  const bool has_driver_;
  GitSetup setup_;
};

}  // namespace
}  // namespace ifcrev::history

namespace ifcrev {

absl::StatusOr<GitSetup> SetUpGit(GitScope scope, GitMode mode, const std::string& program) {
  return history::GitInstaller(scope, mode, program.empty() ? platform::OwnProgram() : program)
      .Run();
}

std::string GitUserName() { return history::GitIn(".").Line({"config", "user.name"}).value_or(""); }

}  // namespace ifcrev
