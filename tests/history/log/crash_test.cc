// A log that was cut off, a disk that fails, and a machine that stops.
#include <algorithm>
#include <map>
#include <set>

#include "history/log/small_log.h"

namespace ifcrev::testing {
namespace {

TEST(LogCrash, ACutAtAnyByteKeepsTheWholeVersionsAndTheNextAddGoesOn) {
  const SmallLog log;
  std::map<std::size_t, std::string> after_add;  // by the number of whole versions
  for (std::size_t size = 0; size <= log.bytes.size(); ++size) {
    SCOPED_TRACE(size);
    const std::string cut = log.bytes.substr(0, size);
    const std::size_t whole =
        std::upper_bound(log.ends.begin(), log.ends.end(), size) - log.ends.begin();
    const std::size_t end = whole > 0                     ? log.ends[whole - 1]
                            : size < history::kHeaderSize ? 0
                                                          : history::kHeaderSize;
    const auto reader = ReadLog(cut);
    ASSERT_TRUE(reader.ok());
    ASSERT_EQ(reader->versions().size(), whole);
    const Verification found = *VerifyLog(*reader);
    ASSERT_EQ(found.damage, std::vector<std::string>());
    ASSERT_EQ(found.torn_bytes, size - end);

    // An add sees the tail only as its length, so short tails and a sample of the others will do.
    if (size - end > 40 && size % 8 != 0) continue;
    const std::string grown = ExpectAddGoesOn(cut, whole + 1);
    ASSERT_EQ(grown.substr(0, end), cut.substr(0, end));
    ASSERT_EQ(grown, after_add.try_emplace(whole, grown).first->second) << "the tail left a trace";
  }
  for (const auto& [whole, grown] : after_add) {
    EXPECT_EQ(Missing(*ReadLog(grown), {log.models.begin(), log.models.begin() + whole}),
              Numbers());
  }
}

// What an add may start from: no file, whole versions, and a torn tail.
struct Start {
  std::string bytes;
  std::string whole;
  std::vector<std::string> models;
};

std::vector<Start> Starts() {
  const SmallLog log;
  const std::string two = log.bytes.substr(0, log.ends[1]);
  return {{"", "", {}},
          {log.bytes, log.bytes, log.models},
          {log.bytes.substr(0, log.bytes.size() - 40), two, {log.models[0], log.models[1]}}};
}

int OperationsOfAnAdd(const Start& start) {
  SimulatedDisk disk(start.bytes);
  EXPECT_TRUE(AddTo(disk, ProjectNamed("Mill")).ok());
  EXPECT_EQ(disk.synced(), disk.bytes()) << "success was reported before the sync";
  return disk.operations();
}

// The version that was being added may be there or not, but never in part.
void ExpectRecovery(const std::string& bytes, Start start) {
  const auto reader = ReadLog(bytes);
  ASSERT_TRUE(reader.ok()) << reader.status();
  if (reader->versions().size() > start.models.size()) start.models.push_back(ProjectNamed("Mill"));
  EXPECT_EQ(Missing(*reader, start.models), Numbers());
  const std::string grown = ExpectAddGoesOn(bytes, start.models.size() + 1);
  EXPECT_EQ(Missing(*ReadLog(grown), start.models), Numbers());
  const Verification found = *VerifyLog(*ReadLog(grown));
  EXPECT_EQ(found.damage, std::vector<std::string>());
  EXPECT_EQ(found.torn_bytes, 0);
}

TEST(LogCrash, AnyOneFailedWriteOrSyncLeavesTheLogAsItWas) {
  for (const Start& start : Starts()) {
    for (int failing = 0, count = OperationsOfAnAdd(start); failing < count; ++failing) {
      SCOPED_TRACE(failing);
      SimulatedDisk disk(start.bytes);
      disk.Fail(failing, 1);
      EXPECT_EQ(AddTo(disk, ProjectNamed("Mill")).status().message(), "the disk is full");
      EXPECT_EQ(disk.bytes(), start.whole);
      EXPECT_EQ(disk.synced(), start.whole);
    }
  }
}

TEST(LogCrash, ADiskThatStopsWorkingLosesNoVersion) {
  for (const Start& start : Starts()) {
    for (int failing = 0, count = OperationsOfAnAdd(start); failing < count; ++failing) {
      SCOPED_TRACE(failing);
      SimulatedDisk disk(start.bytes);
      disk.Fail(failing, 1000);
      EXPECT_FALSE(AddTo(disk, ProjectNamed("Mill")).ok());
      ExpectRecovery(disk.bytes(), start);
    }
  }
}

void ExpectRecoveryFromPowerCuts(const Start& start) {
  SimulatedDisk disk(start.bytes);
  ASSERT_TRUE(AddTo(disk, ProjectNamed("Mill")).ok());
  const std::set images(disk.crash_images().begin(), disk.crash_images().end());
  EXPECT_GT(images.size(), 4);
  for (const std::string& image : images) ExpectRecovery(image, start);
}

TEST(LogCrash, APowerCutAfterAnyOperationLosesNoVersion) {
  for (const Start& start : Starts()) ExpectRecoveryFromPowerCuts(start);
}

TEST(LogCrash, APowerCutMayLeaveHalfOfAFrame) {
  const std::string hut = ProjectNamed("Hut");
  // Messages of these lengths move the head, and then the trailer, across the edge of a sector.
  for (std::size_t length = 0; length < 512; length += history::kFrameSize - 1) {
    SCOPED_TRACE(length);
    SimulatedDisk disk;
    ASSERT_TRUE(AddTo(disk, hut, std::string(length, 'x')).ok());
    ExpectRecoveryFromPowerCuts({disk.bytes(), disk.bytes(), {hut}});
  }
}

}  // namespace
}  // namespace ifcrev::testing
