// History, and blame over it, as a program that has only the public headers uses them.
#include "ifcrev/history.h"

#include <filesystem>
#include <fstream>
#include <vector>

#include "api/scratch_folder.h"
#include "ifcrev/blame.h"
#include "ifcrev/history_report.h"
#include "ifcrev/model_argument.h"

namespace ifcrev::testing {
namespace {

class PublicHistory : public InScratchFolder {
 protected:
  static Addition Add(const std::string& model, const Provenance& provenance = {}) {
    return AddVersion("p.ifclog", "hut.ifc", model, provenance).value();
  }
  static History Open() { return History::Open("p.ifclog").value(); }
};

TEST_F(PublicHistory, GivesBackWhatWasAdded) {
  Add(ModelWithWall("North"));
  Add(ModelWithWall("South"), {"Ada", "2024-03-01", "Turned"});
  const History log = Open();
  ASSERT_EQ(log.versions().size(), 2);
  const VersionInfo second = log.Version(2).value();
  EXPECT_EQ(second.provenance.author, "Ada");
  EXPECT_EQ(second.name, "hut.ifc");
  EXPECT_EQ(second.size, ModelWithWall("South").size());
  EXPECT_EQ(second.summary.modified, 1);
  EXPECT_EQ(log.Checkout(1).value(), ModelWithWall("North"));
  EXPECT_EQ(log.Checkout(2).value(), ModelWithWall("South"));
  EXPECT_EQ(log.Changes(1).value().summary.added, 2);
  EXPECT_EQ(log.Changes(2).value().objects.at(0).changes.at(0).new_value, Value("South"));
  EXPECT_EQ(log.LoadModel(2).value().info().name, "p.ifclog@2");
  EXPECT_TRUE(log.Verify().value().damage.empty());
}

TEST_F(PublicHistory, RefusesNumbersThatNoVersionHas) {
  Add(ModelWithWall("North"));
  const History log = Open();
  for (const std::uint64_t number : {0, 2}) {
    EXPECT_TRUE(absl::IsOutOfRange(log.Version(number).status()));
    EXPECT_TRUE(absl::IsOutOfRange(log.Checkout(number).status()));
    EXPECT_TRUE(absl::IsOutOfRange(log.Changes(number).status()));
    EXPECT_TRUE(absl::IsOutOfRange(log.LoadModel(number).status()));
  }
}

TEST_F(PublicHistory, HoldsTheVersionsThatWereThereWhenItWasOpened) {
  Add(ModelWithWall("North"));
  const History before = Open();
  Add(ModelWithWall("South"));
  EXPECT_EQ(before.versions().size(), 1);
  EXPECT_EQ(before.Checkout(1).value(), ModelWithWall("North"));
  EXPECT_EQ(Open().versions().size(), 2);
}

TEST_F(PublicHistory, AddsNeitherARepeatNorWhatIsNoModel) {
  EXPECT_TRUE(Add(ModelWithWall("North"), {.origin = "a"}).is_new);
  EXPECT_FALSE(Add(ModelWithWall("North")).is_new);
  EXPECT_FALSE(Add(ModelWithWall("South"), {.origin = "a"}).is_new);
  EXPECT_FALSE(AddVersion("p.ifclog", "notes.txt", "no model", {}).ok());
  EXPECT_EQ(Open().versions().size(), 1);
}

TEST_F(PublicHistory, NamesTheVersionThatDamageTakes) {
  Add(ModelWithWall("North"));
  Add(ModelWithWall("South"));
  // The data of the last version is followed by its checksum and a frame: 8 and 32 bytes.
  std::fstream file("p.ifclog", std::ios::in | std::ios::out | std::ios::binary);
  const int byte = file.seekg(-41, std::ios::end).get();
  file.seekp(-41, std::ios::end).put(static_cast<char>(~byte)).flush();
  const History log = Open();
  EXPECT_TRUE(log.Checkout(1).ok());
  EXPECT_TRUE(absl::IsDataLoss(log.Checkout(2).status()));
  const Verification found = log.Verify().value();
  EXPECT_EQ(found.lost_versions, std::vector<std::uint64_t>{2});
  EXPECT_TRUE(RenderVerification(log, found).value().starts_with("p.ifclog: 2 versions, damaged"));
}

TEST_F(PublicHistory, BlameFollowsAnObjectAcrossNamesAndGlobalIds) {
  const std::string new_id = "0Wall00000000000000002";
  Add(ModelWithWall("North"));
  Add(ModelWithWall("South"));
  Add(ModelWithWall("South", new_id));
  for (const std::string& object : {kWallId, new_id, std::string("North")}) {
    const ObjectHistory blame = Blame(Open(), object).value();
    EXPECT_EQ(blame.object.id, new_id);
    ASSERT_EQ(blame.events.size(), 3);
    EXPECT_EQ(blame.events[0].reidentified.value().old_id, kWallId);
    EXPECT_EQ(blame.events[1].revision.id, "2");
    EXPECT_EQ(blame.events[2].own.value().status, ObjectStatus::kAdded);
  }
  const absl::Status unknown = Blame(Open(), "East").status();
  EXPECT_TRUE(absl::IsNotFound(unknown));
  EXPECT_TRUE(std::string(unknown.message()).starts_with("p.ifclog: "));
}

TEST_F(PublicHistory, IsRenderedAsTextOrJsonAndNothingElse) {
  Add(ModelWithWall("North"));
  const ObjectHistory blame = Blame(Open(), "North").value();
  EXPECT_TRUE(RenderBlame(blame).value().starts_with("IfcWall \"North\"  " + kWallId));
  EXPECT_TRUE(RenderBlame(blame, {.format = "json", .compact = true})
                  .value()
                  .starts_with(R"({"format":"ifcrev-blame","version":1,)"));
  EXPECT_TRUE(absl::IsInvalidArgument(RenderBlame(blame, {.format = "html"}).status()));
  EXPECT_EQ(RenderVersions({}).value(), "No versions.\n");
}

TEST_F(PublicHistory, VersionsAreModelArguments) {
  Write("hut.ifc", ModelWithWall("North"));
  EXPECT_EQ(AddModelArgument("p.ifclog", "hut.ifc", {}).value().version.name, "hut.ifc");
  Add(ModelWithWall("South"));
  const std::string digest = Model::Read("hut.ifc").value().info().digest;
  EXPECT_EQ(OpenModelArgument("p.ifclog@1").value().info().digest, digest);
  EXPECT_NE(OpenModelArgument("p.ifclog@latest").value().info().digest, digest);
}

}  // namespace
}  // namespace ifcrev::testing
