// Bytes of a log that are no longer what was written.
#include "base/hash128.h"
#include "history/codec/wire.h"
#include "history/log/append.h"
#include "history/log/small_log.h"

namespace ifcrev::testing {
namespace {

using history::Section;

// With the section's checksum.
bool IsInSection(const history::Layout::Record& record, Section section, std::size_t offset) {
  const std::size_t begin = record.offset + record.frame.OffsetOf(section);
  return offset >= begin &&
         offset < begin + record.frame.sizes[static_cast<int>(section)] + history::kChecksumSize;
}

// What SmallLog must lose when this byte changes.
Verification LossAt(const history::Layout& layout, std::size_t offset) {
  Verification loss;
  for (const history::Layout::Record& record : layout.records) {
    const std::uint64_t number = record.frame.number;
    if (IsInSection(record, Section::kChanges, offset)) loss.lost_changes = {number};
    if (IsInSection(record, Section::kMetadata, offset) ||
        (IsInSection(record, Section::kData, offset) && number != 3)) {
      loss.lost_versions = number == 1 ? Numbers{1, 2, 3} : Numbers{number};
    }
  }
  return loss;
}

// Expects the damage to be found, to cost exactly `lost`, and to outlast the next add untouched.
void ExpectDamage(const SmallLog& log, const std::string& bytes, const Numbers& lost,
                  bool add = true) {
  const auto reader = ReadLog(bytes);
  ASSERT_TRUE(reader.ok()) << reader.status();
  const Verification found = *VerifyLog(*reader);
  EXPECT_FALSE(found.damage.empty());
  EXPECT_EQ(found.torn_bytes, 0);
  EXPECT_EQ(found.lost_versions, lost);
  EXPECT_EQ(Missing(*reader, log.models), lost);
  if (!add) return;
  const std::string grown = ExpectAddGoesOn(bytes, 4);
  EXPECT_EQ(grown.substr(0, bytes.size()), bytes);
  EXPECT_EQ(VerifyLog(*ReadLog(grown))->lost_versions, lost);
}

TEST(LogDamage, AFlippedBitInAnyByteIsFoundAndCostsOnlyWhatItHits) {
  const SmallLog log;
  const history::Layout layout = ReadLog(log.bytes)->layout();
  for (std::size_t offset = 0; offset < log.bytes.size() && !HasFailure(); ++offset) {
    SCOPED_TRACE(offset);
    std::string bytes = log.bytes;
    bytes[offset] = static_cast<char>(bytes[offset] ^ 1 << offset % 8);
    const Verification loss = LossAt(layout, offset);
    ExpectDamage(log, bytes, loss.lost_versions, /*add=*/offset % 13 == 0);
    const history::LogReader reader = *ReadLog(bytes);
    for (const std::uint64_t number : {1, 2, 3}) {
      EXPECT_EQ(reader.ReadSection(number, Section::kChanges).ok(),
                loss.lost_changes != Numbers{number});
    }
  }
}

TEST(LogDamage, ATrailerAndTheNextHeadCostNoVersion) {
  const SmallLog log;
  for (const char filler : {'\0', 'x'}) {
    std::string bytes = log.bytes;
    bytes.replace(log.ends[1] - history::kFrameSize, 2 * history::kFrameSize,
                  2 * history::kFrameSize, filler);
    ExpectDamage(log, bytes, {});
  }
}

TEST(LogDamage, AWholeRecordWipedOrCutOutKeepsTheNumbersOfTheOthers) {
  const SmallLog log;
  const std::size_t size = log.ends[1] - log.ends[0];
  ExpectDamage(log, std::string(log.bytes).replace(log.ends[0], size, size, '\0'), {2});
  ExpectDamage(log, std::string(log.bytes).erase(log.ends[0], size), {2});
}

TEST(LogDamage, BytesTakenOutOrPutInAreNoTornTail) {
  const SmallLog log;
  ExpectDamage(log, std::string(log.bytes).erase(log.ends[0] + 40, 150), {2});
  ExpectDamage(log, std::string(log.bytes).insert(log.ends[0] + 40, 150, 'x'), {2});
  ExpectDamage(log, std::string(log.bytes).erase(log.ends[1] + 40, 10), {3});
  ExpectDamage(log, std::string(log.bytes).insert(log.ends[0], 100'000, 'x'), {});
}

TEST(LogDamage, WhatNoCrashCanHaveLeftAtTheEndIsKept) {
  const SmallLog log;
  ExpectDamage(log, log.bytes + std::string(100, 'x'), {});
}

TEST(LogDamage, AddingLostBytesAgainStoresThemAgain) {
  const SmallLog log;
  std::string bytes = log.bytes.substr(0, log.ends[1]);
  bytes[log.ends[1] - 45] ^= 1;
  SimulatedDisk disk(bytes);
  const Addition added = *AddTo(disk, log.models[1]);
  EXPECT_EQ(added.version.number, 3);
  EXPECT_EQ(added.version.since, 1);
  EXPECT_EQ(
      added.warnings,
      std::vector<std::string>{
          "log: version 2 cannot be read, so the changes are those since the last one that can"});
  EXPECT_EQ(*ReadLog(disk.bytes())->Checkout(3), log.models[1]);
}

TEST(LogDamage, ANewerFormatAndAForeignFileAreRefusedUntouched) {
  const SmallLog log;
  const std::string newer = history::LogHeader(2) + log.bytes.substr(history::kHeaderSize);
  for (const auto& [bytes, message] :
       {std::pair(newer,
                  "log: is a history log in format 2, and this ifcrev knows only format 1; use a "
                  "newer ifcrev"),
        std::pair(log.models[0],
                  "log: is not a history log; name a file that `ifcrev history add` has made")}) {
    SimulatedDisk disk(bytes);
    EXPECT_EQ(AddTo(disk, ProjectNamed("Barn")).status().message(), message);
    EXPECT_EQ(disk.operations(), 0);
  }
}

TEST(LogDamage, ADamagedHeaderThatSaysANewerFormatIsReadButNotWritten) {
  const SmallLog log;
  SimulatedDisk disk(std::string(log.bytes).replace(8, 1, "\2"));
  ExpectDamage(log, disk.bytes(), {}, /*add=*/false);
  EXPECT_TRUE(absl::IsFailedPrecondition(AddTo(disk, ProjectNamed("Barn")).status()));
  EXPECT_EQ(disk.operations(), 0);
}

// A log with sound checksums whose one version says what it likes.
std::string ForgedLog(std::uint64_t size, const std::string& data) {
  const history::VersionMetadata metadata = {
      .info = {.size = size, .digest = Hash128::Of("").Hex()}};
  SimulatedDisk disk;
  EXPECT_TRUE(
      history::AppendRecord(**disk.OpenToWrite(""), {}, {MetadataBytes(metadata), data, data})
          .ok());
  return disk.bytes();
}

TEST(LogDamage, StatedSizesAreCheckedBeforeMemoryIsTaken) {
  constexpr std::uint64_t kHuge = std::uint64_t{1} << 50;
  EXPECT_TRUE(absl::IsResourceExhausted(ReadLog(ForgedLog(kHuge, ""))->Checkout(1).status()));
  for (const std::uint64_t coding : {0, 1}) {
    std::string data;
    // Its coding, units and size; then, for streams, a block that is as large.
    for (const std::uint64_t number : Numbers{coding, 0, kHuge, 0, kHuge, 0, 0, 1, 0}) {
      history::PutVarint(data, number);
    }
    const auto reader = history::LogReader::Open(
        "log", platform::FileInMemory(ForgedLog(kHuge, data)), {.unpacked_size = kHuge});
    EXPECT_TRUE(absl::IsDataLoss(reader->Checkout(1).status()));
    EXPECT_TRUE(absl::IsDataLoss(reader->Changes(1).status()));
  }
  const history::Frame head = {.number = 4'000'000'000, .sizes = {1, 1 << 30, kHuge >> 4}};
  EXPECT_EQ(ReadLog(history::LogHeader() + FrameBytes(head))->versions().size(), 0);
}

}  // namespace
}  // namespace ifcrev::testing
