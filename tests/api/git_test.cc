// Git histories, and blame over them, as a program that has only the public headers uses them.
#include <cstdlib>
#include <vector>

#include "api/scratch_folder.h"
#include "ifcrev/blame.h"
#include "ifcrev/git_driver.h"
#include "ifcrev/git_history.h"
#include "ifcrev/git_setup.h"
#include "ifcrev/model_argument.h"

namespace ifcrev::testing {
namespace {

// Four commits: a model is added, edited, replaced by what is no model, and deleted.
class PublicGit : public InScratchFolder {
 protected:
  void SetUp() override {
    ASSERT_NO_FATAL_FAILURE(InScratchFolder::SetUp());
    Git("init --quiet --template=");
    Git("config user.name Ada");
    Git("config user.email ada@example.org");
    for (const std::string& bytes :
         {ModelWithWall("North"), ModelWithWall("South"), std::string("no model")}) {
      Write("hut.ifc", bytes);
      Git("add hut.ifc");
      Git("commit --quiet -m Delivery");
    }
    Git("rm --quiet hut.ifc");
    Git("commit --quiet -m Gone");
  }

  static void Git(const std::string& arguments) {
    // NOLINTNEXTLINE(cert-env33-c,concurrency-mt-unsafe): fixed commands, from one thread.
    ASSERT_EQ(std::system(("git " + arguments).c_str()), 0) << arguments;
  }
  static GitHistory Open() { return GitHistory::Open("hut.ifc").value(); }
};

TEST_F(PublicGit, GivesEachCommitsBytesAndChanges) {
  const GitHistory commits = Open();
  ASSERT_EQ(commits.revisions().size(), 4);
  EXPECT_EQ(commits.revisions()[0].author, "Ada <ada@example.org>");
  EXPECT_EQ(commits.revisions()[3].message, "Gone");
  EXPECT_EQ(commits.Checkout(1).value(), ModelWithWall("South"));
  EXPECT_TRUE(absl::IsNotFound(commits.Checkout(3).status()));
  EXPECT_TRUE(absl::IsOutOfRange(commits.Checkout(4).status()));
  EXPECT_EQ(commits.Changes(1).value().summary.modified, 1);
  EXPECT_EQ(commits.Changes(1, {}, {.ignore = {.classes = {"IfcWall"}}}).value().summary.modified,
            0);
  EXPECT_FALSE(commits.Changes(2).ok());
  EXPECT_EQ(commits.Changes(3).value().summary.removed, 2);
  EXPECT_TRUE(absl::IsOutOfRange(commits.Changes(4).status()));
}

TEST_F(PublicGit, OpensAtATipAndOnlyWhatACommitHas) {
  EXPECT_EQ(GitHistory::Open("hut.ifc", "HEAD~2").value().revisions().size(), 2);
  EXPECT_TRUE(absl::IsNotFound(GitHistory::Open("hut.ifc", "nowhere").status()));
  EXPECT_TRUE(absl::IsNotFound(GitHistory::Open("shed.ifc").status()));
  EXPECT_EQ(OpenModelArgument("HEAD~2:hut.ifc").value().info().objects, 2);
}

TEST_F(PublicGit, SummarizesTheNewestCommitsFirst) {
  const std::vector<CommitSummary> commits = SummarizeCommits(Open(), 3);
  ASSERT_EQ(commits.size(), 3);
  EXPECT_EQ(commits[0].summary.removed, 2);
  EXPECT_NE(commits[1].error, "");
  EXPECT_EQ(commits[2].summary.modified, 1);
  EXPECT_TRUE(RenderCommits(commits).value().starts_with(commits[0].revision.label));
}

TEST_F(PublicGit, BlamePassesOverWhatIsNoModel) {
  const ObjectHistory blame = Blame(Open(), "North").value();
  ASSERT_EQ(blame.events.size(), 3);
  EXPECT_EQ(blame.events[0].own.value().status, ObjectStatus::kRemoved);
  EXPECT_EQ(blame.events[1].revision.id, Open().revisions()[1].id);
  EXPECT_EQ(blame.warnings.size(), 1);
}

TEST_F(PublicGit, ImportsEachModelOnce) {
  int told = 0;
  const Imported first =
      ImportCommits("p.ifclog", Open(), {}, [&](const Revision&) { ++told; }).value();
  EXPECT_EQ(told, 3);
  EXPECT_EQ(first.warnings.size(), 1);
  ASSERT_EQ(first.versions.size(), 2);
  EXPECT_EQ(first.versions[1].provenance.origin, Open().revisions()[1].id);
  EXPECT_EQ(History::Open("p.ifclog").value().Checkout(2).value(), ModelWithWall("South"));
  EXPECT_TRUE(ImportCommits("p.ifclog", Open()).value().versions.empty());
}

TEST_F(PublicGit, InstallsTheNamedProgramOnceAndTakesItOut) {
  const auto set_up = [](GitMode mode) {
    return SetUpGit(GitScope::kRepository, mode, "/opt/rev").value();
  };
  EXPECT_EQ(set_up(GitMode::kFull).changes.at(0),
            "set diff.ifcrev.command = '/opt/rev' git diff-driver --");
  EXPECT_EQ(RenderGitSetup(set_up(GitMode::kFull)).value(),
            "Already installed for this repository; nothing changed.\n");
  EXPECT_EQ(set_up(GitMode::kNone).changes.at(0), "unset diff.ifcrev.command");
  EXPECT_EQ(GitUserName(), "Ada");
}

TEST_F(PublicGit, DriversShowAModelOrWhyTheyCannot) {
  Write("new", ModelWithWall("North"));
  EXPECT_TRUE(absl::IsInvalidArgument(GitDriverCall::Parse({"old", "new"}).status()));
  const GitDriverCall call =
      GitDriverCall::Parse({"hut.ifc", "/dev/null", ".", ".", "new", ".", "100644"}).value();
  EXPECT_EQ(GitDriverHeading(call, false), "diff --ifcrev a/hut.ifc b/hut.ifc\nnew file\n");
  std::vector<std::string> warnings;
  EXPECT_NE(GitDriverBody(call, {}, {}, {}, warnings).value().find("2 added"), std::string::npos);
  EXPECT_NE(GitTextconv("new", "", {}).find(kWallId), std::string::npos);
  EXPECT_TRUE(GitTextconv("missing", "", {}).starts_with("ifcrev: "));
}

}  // namespace
}  // namespace ifcrev::testing
