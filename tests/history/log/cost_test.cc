// How much of a log each question touches.
#include <algorithm>

#include "history/blame/blame_versions.h"
#include "history/log/chain.h"
#include "history/log/log_versions.h"
#include "history/log/small_log.h"

namespace ifcrev::testing {
namespace {

TEST(LogCost, ListShowAndBlameReadNoModelData) {
  SimulatedDisk disk(SmallLog().bytes);
  const history::LogReader log = *history::LogReader::Open("log", *disk.OpenToRead(""));
  EXPECT_EQ(log.Changes(2)->objects.at(0).object.name, "Shed");
  EXPECT_EQ(
      BlameVersions(history::LogVersions(log), "log", "0Project00000000000001")->events.size(), 3);
  const auto data_read = [&](const history::Layout::Record& record) {
    const auto data =
        disk.read().begin() + record.offset + record.frame.OffsetOf(history::Section::kData);
    return std::count(data, data + record.frame.sizes.back(), true);
  };
  for (const history::Layout::Record& record : log.layout().records) {
    EXPECT_EQ(data_read(record), 0);
  }
  ASSERT_TRUE(log.Checkout(1).ok());
  EXPECT_GT(data_read(log.layout().records[0]), 0);
  EXPECT_EQ(data_read(log.layout().records[1]), 0);
}

TEST(LogCost, ChainsStayShortAndEditsAreSeldomStoredAgain) {
  std::vector<history::DeltaLink> links = {{.stored_in = 1}};
  std::vector<std::size_t> lengths = {0, 1};
  std::vector<int> copies(1001);  // of the edit that made each version
  for (std::uint64_t number = 2; number <= 1000; ++number) {
    const std::uint64_t base = history::NextBase(links);
    links.push_back({number, base});
    lengths.push_back(lengths[base] + 1);
    ASSERT_LE(lengths.back(), history::kLongestChain);
    for (std::uint64_t edit = base + 1; edit <= number; ++edit) ++copies[edit];
    const int most = number <= 8 ? 1 : number <= 36 ? 2 : number <= 120 ? 3 : number <= 330 ? 4 : 6;
    ASSERT_LE(*std::max_element(copies.begin(), copies.end()), most) << number;
  }
}

TEST(LogCost, ChainsStayShortThroughReverts) {
  SimulatedDisk disk;
  std::vector<std::string> models;
  for (int i = 0; i < 40; ++i) {
    models.push_back(ProjectNamed(std::to_string(i % 5 == 4 ? i - 3 : i)));
    ASSERT_TRUE(AddTo(disk, models.back()).ok());
  }
  const history::LogReader log = *ReadLog(disk.bytes());
  EXPECT_EQ(Missing(log, models), Numbers());
  std::size_t longest = 0;
  for (const VersionInfo& version : log.versions()) {
    std::size_t length = 0;
    for (auto link = log.StoredIn(version.number); link != 0; link = log.BaseOf(link)) ++length;
    longest = std::max(longest, length);
  }
  EXPECT_EQ(longest, history::kLongestChain);
}

}  // namespace
}  // namespace ifcrev::testing
